namespace FlpTools.PowerShell;

[Cmdlet(VerbsCommon.Get, "FlpDevice")]
[OutputType(typeof(Device))]
public sealed class GetFlpDeviceCommand : FlpCmdlet
{
    protected override void ProcessRecord() => Attempt(() => WriteObject(Device.List(), enumerateCollection: true));
}
