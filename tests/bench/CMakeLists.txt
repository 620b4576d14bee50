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
