# The programs behind `build.ps1 Bench`. They land in the build folder, beside the library.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# Problems and command lines. It takes only types from flp.h, so the baselines share no code with the engine.
add_library(flp_plants STATIC generated_plant.cpp options.cpp plant.cpp program.cpp)
target_include_directories(flp_plants PUBLIC . ${PROJECT_SOURCE_DIR}/native/include)
target_compile_features(flp_plants PUBLIC cxx_std_17)

add_library(flp_handles STATIC handles.cpp)
target_link_libraries(flp_handles PUBLIC flp flp_plants)

add_executable(flp_run flp_run.cpp)
target_link_libraries(flp_run PRIVATE flp_handles)

find_package(Threads REQUIRED)
add_library(flp_baselines STATIC baselines/annealer.cpp baselines/classic.cpp)
target_link_libraries(flp_baselines PUBLIC flp_plants Threads::Threads)

foreach(program plain_annealer plain_classic)
    add_executable(${program} baselines/${program}.cpp)
    target_link_libraries(${program} PRIVATE flp_baselines)
endforeach()

add_custom_target(flp_bench DEPENDS flp_run plain_annealer plain_classic)

if(NOT MSVC)
    # The baselines are built the same way in every configuration. Without errno, a square root is one instruction.
    target_compile_options(flp_baselines PRIVATE -O2 -fno-math-errno)

    add_executable(core_peak core_peak.cpp)
    target_compile_options(core_peak PRIVATE -O2)
    target_link_libraries(core_peak PRIVATE flp_plants)
    add_dependencies(flp_bench core_peak)
endif()
