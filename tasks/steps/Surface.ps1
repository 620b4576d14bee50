foreach ($list in Compare-Surface) {
    Invoke-Check "$($list.Name) lists the public surface" {
        $list.Gone | ForEach-Object { "gone: $_" }
        $list.New | ForEach-Object { "new: $_" }
        if ($list.Gone) { throw 'Scripts and programs may rely on what is gone. Bring it back.' }
        if ($list.New) { throw 'List what is new with `build.ps1 Surface`, or make it internal.' }
    }
}
