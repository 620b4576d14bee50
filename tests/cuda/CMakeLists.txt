# The cases on which a GPU, real or emulated, must equal the CPU.
add_library(flp_gpu_cases STATIC cases.cpp)
target_include_directories(flp_gpu_cases PUBLIC .)
target_link_libraries(flp_gpu_cases PUBLIC flp_flags flp_plants)

if(TARGET flp_cuda)
    add_executable(flp_cuda_check flp_cuda_check.cpp)
    target_link_libraries(flp_cuda_check PRIVATE flp_gpu_cases flp_cuda ${FLP_ENGINE})
    set_target_properties(flp_cuda_check PROPERTIES
        RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} CUDA_RUNTIME_LIBRARY None LINKER_LANGUAGE CXX)
endif()
