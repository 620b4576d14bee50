param([string] $Flavour)

$env:UBSAN_OPTIONS = 'halt_on_error=1:print_stacktrace=1'
$env:TSAN_OPTIONS = 'halt_on_error=1'
Initialize-Native $Flavour
Build-Native $Flavour flp_tests
Invoke-GoogleTest (Find-NativeProgram $Flavour flp_tests)
