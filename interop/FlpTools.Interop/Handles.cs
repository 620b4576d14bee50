using System.Runtime.InteropServices;
using static FlpTools.Interop.Flp;

namespace FlpTools.Interop;

/// <summary>Owns one object of the native library, and destroys it once no call uses it.</summary>
internal abstract class FlpHandle : SafeHandle
{
    protected FlpHandle(nint value)
        : base(0, ownsHandle: true) => SetHandle(value);

    public override bool IsInvalid => handle == 0;

    /// <summary>Keeps the object alive for a call; the generated bindings take bare pointers.</summary>
    public Loan Borrow() => new(this);

    public readonly ref struct Loan
    {
        private readonly FlpHandle _owner;

        public Loan(FlpHandle owner)
        {
            bool added = false;
            owner.DangerousAddRef(ref added);
            _owner = owner;
        }

        public nint Value => _owner.handle;

        public void Dispose() => _owner.DangerousRelease();
    }
}

internal sealed class ProblemHandle(flp_problem problem) : FlpHandle(problem.Handle)
{
    protected override bool ReleaseHandle()
    {
        flp_problem_destroy(new(handle));
        return true;
    }
}

internal sealed class EngineHandle(flp_engine engine) : FlpHandle(engine.Handle)
{
    protected override bool ReleaseHandle()
    {
        flp_engine_destroy(new(handle));
        return true;
    }
}

internal sealed class SolverHandle(flp_solver solver) : FlpHandle(solver.Handle)
{
    protected override bool ReleaseHandle()
    {
        flp_solver_destroy(new(handle));
        return true;
    }
}
