# What every part of the engine is compiled with. Equal bits everywhere forbid fused and reordered arithmetic.
add_library(flp_flags INTERFACE)
target_include_directories(flp_flags INTERFACE . include)
if(MSVC)
    target_compile_options(flp_flags INTERFACE $<$<COMPILE_LANGUAGE:CXX>:/fp:precise>)
else()
    target_compile_options(flp_flags INTERFACE "$<$<COMPILE_LANGUAGE:CXX>:-ffp-contract=off;-fno-math-errno>")
endif()

# Everything but the GPU, so that a real and an emulated one can be linked to the same objects.
include(sources.cmake)
add_library(flp_core OBJECT ${FLP_CORE_SOURCES})
target_link_libraries(flp_core PUBLIC flp_flags)
target_compile_definitions(flp_core PRIVATE FLP_BUILDING)
target_include_directories(flp_core PUBLIC ${PROJECT_BINARY_DIR}/generated)
if(NOT MSVC)
    set_source_files_properties(cpu/scalar_kernels.cpp PROPERTIES COMPILE_OPTIONS -fno-tree-vectorize)
endif()

# A folder's files are compiled as one, which halves the time, so their private names must differ. These stay
# apart: for their flags, for the macros of windows.h, and so that a test can link the stop rule alone.
set_target_properties(flp_core PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(cpu/scalar_kernels.cpp cpu/processor.cpp solver/settling.cpp
    PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
foreach(source IN LISTS FLP_CORE_SOURCES)
    get_filename_component(folder ${source} DIRECTORY)
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
endforeach()

add_library(flp SHARED)
target_include_directories(flp INTERFACE include)
set_target_properties(flp PROPERTIES
    LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR} RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# The library needs nothing but the system's C library.
if(MINGW)
    set_target_properties(flp PROPERTIES PREFIX "")
    target_link_options(flp PRIVATE -static)
elseif(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT FLP_SANITIZE)
    target_link_options(flp PRIVATE
        -static-libstdc++ -static-libgcc -Wl,--version-script=${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
    include(${PROJECT_SOURCE_DIR}/cmake/glibc.cmake)
endif()
