# CUDA is on, not automatic, so that a toolkit which CMake cannot use fails the tests instead of shortening them.
Initialize-Native -Option '-DFLP_CUDA=ON', '-DFLP_WERROR=ON', "-DFLP_TESTS=$($IsLinux ? 'ON' : 'OFF')"
