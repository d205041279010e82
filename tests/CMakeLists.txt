find_package(GTest CONFIG REQUIRED)

# Makes the program test_<name> from the folder tests/<name>. The rest are the libraries that it needs.
function(shadelab_test name)
    file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
    if(sources)
        add_executable(test_${name} ${sources})
        shadelab_configure(test_${name})
        target_include_directories(test_${name} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
        target_link_libraries(test_${name} PRIVATE ${ARGN} GTest::gmock GTest::gtest_main)
        set_target_properties(test_${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
        if(CMAKE_BUILD_TYPE STREQUAL "Release" AND NOT MSVC)
            target_compile_options(test_${name} PRIVATE -O1)
        endif()
        add_test(NAME ${name} COMMAND test_${name})
        set_tests_properties(${name} PROPERTIES TIMEOUT 900
            ENVIRONMENT "MESA_GL_VERSION_OVERRIDE=3.3;MESA_GLSL_VERSION_OVERRIDE=330")
    endif()
endfunction()

shadelab_test(base shadelab_base)
shadelab_test(geometry shadelab_geometry)
shadelab_test(import shadelab_import)

if(SHADELAB_FUZZ)
    add_subdirectory(fuzz)
endif()
