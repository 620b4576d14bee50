# The library on which Pester runs -Backend Cuda.
Initialize-Native emulated -Option '-DFLP_WERROR=ON'
Build-Native emulated
