find_package(GTest REQUIRED)

add_library(flp_enumeration STATIC enumeration.cpp grid_enumeration.cpp)
target_link_libraries(flp_enumeration PUBLIC flp_plants)

add_executable(flp_tests solving.cpp stopping_test.cpp threads_test.cpp)
target_compile_definitions(flp_tests PRIVATE FLP_SOURCE_FOLDER="${PROJECT_SOURCE_DIR}")
target_link_libraries(flp_tests PRIVATE flp_enumeration flp_flags flp_handles GTest::gtest_main)

# The thread sanitizer is slow, and these share work among threads in no other way than the tests above.
if(NOT FLP_SANITIZE STREQUAL thread)
    target_sources(flp_tests PRIVATE
        arguments_test.cpp backends_test.cpp batches_test.cpp buildings_test.cpp free_test.cpp layout_strings_test.cpp
        layouts_test.cpp measuring_test.cpp operators_test.cpp plain_c.c saved_state_test.cpp settings_test.cpp)
endif()

# These judge how good the layouts are. Their long searches would show a sanitizer nothing new.
if(NOT FLP_SANITIZE)
    target_sources(flp_tests PRIVATE
        baselines_test.cpp free_quality_test.cpp quality_test.cpp settling_test.cpp slicing_sketch_test.cpp)
    # Sizing, sketches and the stop rule have no entry in flp.h. From an archive the linker takes only what is needed.
    add_library(flp_inner_parts STATIC $<TARGET_OBJECTS:flp_core>)
    target_link_libraries(flp_tests PRIVATE flp_baselines flp flp_inner_parts)
endif()

# The time goes to the library, so the tests themselves are built for a quick compile: as one unit, which reads
# GoogleTest's headers once, and without optimisation.
set_target_properties(flp_tests PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0
    UNITY_BUILD_CODE_BEFORE_INCLUDE "// NOLINTNEXTLINE(bugprone-suspicious-include)")
if(NOT MSVC)
    target_compile_options(flp_tests PRIVATE -O0)
endif()
