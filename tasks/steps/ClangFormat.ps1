Invoke-Check 'C, C++ and CUDA are formatted (mend with clang-format -i)' {
    Invoke-Program clang-format --dry-run --Werror (Get-SourceFile '*.c', '*.cpp', '*.h', '*.cu', '*.cuh')
}
