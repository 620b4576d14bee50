using System.Text;
using FlpTools.Interop;
using static FlpTools.Interop.Flp;

namespace FlpTools.Native;

/// <summary>The conventions of flp.h: status codes, messages and zero-terminated UTF-8.</summary>
internal static unsafe class NativeCall
{
    public static void RequireLibrary()
    {
        try
        {
            NativeLoader.Require();
        }
        catch (DllNotFoundException e)
        {
            throw new FlpException(e.Message, default, Fault.Unavailable, e);
        }
    }

    /// <param name="invalid">What an invalid argument means for this call.</param>
    public static void Check(
        flp_status status, flp_error* error, Place place = default, Fault invalid = Fault.InvalidInput)
    {
        if (status == flp_status.FLP_OK)
        {
            return;
        }

        string message = Text(error->message, sizeof(flp_error));
        message += message.EndsWith('.') || message.EndsWith('?') ? "" : ".";
        throw new FlpException(message, place, status switch
        {
            flp_status.FLP_INVALID_ARGUMENT or flp_status.FLP_STATE_MISMATCH => invalid,
            flp_status.FLP_OUT_OF_MEMORY => Fault.LimitExceeded,
            flp_status.FLP_BACKEND_UNAVAILABLE => Fault.Unavailable,
            flp_status.FLP_DEVICE_FAILURE => Fault.DeviceFailure,
            _ => Fault.Internal,
        });
    }

    public static string Text(byte* buffer, int capacity) => Text(new ReadOnlySpan<byte>(buffer, capacity));

    public static string Text(ReadOnlySpan<byte> buffer) =>
        Encoding.UTF8.GetString(buffer.IndexOf((byte)0) is >= 0 and int end ? buffer[..end] : buffer);

    /// <summary>
    /// A zero inside the text would cut it short unnoticed, so it becomes a character that is refused.
    /// </summary>
    public static byte[]? Utf8(string? text) =>
        text is null ? null : Encoding.UTF8.GetBytes(text.Replace('\0', '?') + '\0');
}
