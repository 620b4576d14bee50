Build-Native
if ($IsLinux -or $env:FLP_REQUIRE_GPU) { Build-Native -Target flp_cuda_check }
