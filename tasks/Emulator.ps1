# Builds the CUDA source against the test-only emulator.
param()

Initialize-Native emulated
Build-Native emulated
Write-Host "To run -Backend Cuda on the emulator: `$env:FLP_NATIVE_LIBRARY = '$(Get-NativeLibrary emulated)'"
