# Building everything keeps the benchmark programs compiling too.
Build-Native -Target all
Invoke-GoogleTest (Find-NativeProgram native flp_tests)
