# The CUDA source against the CPU, on the emulator and under the sanitizers of the Asan step.
$env:UBSAN_OPTIONS = 'halt_on_error=1:print_stacktrace=1'
Build-Native asan flp_emulator_tests
Invoke-GoogleTest (Find-NativeProgram asan flp_emulator_tests)
