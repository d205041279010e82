# Gives a target the project's include root and strict warnings.
function(shadelab_configure target)
    target_include_directories(${target} PUBLIC ${PROJECT_SOURCE_DIR}/src)
    if(MSVC)
        target_compile_options(${target} PRIVATE /W4 /utf-8 /permissive- $<$<BOOL:${SHADELAB_WERROR}>:/WX>)
    else()
        target_compile_options(${target} PRIVATE
            -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -Wformat=2 -Wold-style-cast
            -Wnon-virtual-dtor -Wno-missing-field-initializers $<$<BOOL:${SHADELAB_WERROR}>:-Werror>)
    endif()
    if(EMSCRIPTEN)
        target_compile_options(${target} PRIVATE -include${CMAKE_CURRENT_FUNCTION_LIST_DIR}/libcxx13.hpp)
    endif()
endfunction()

# Makes the library shadelab_<name> from the folder src/<name>. The rest goes to target_link_libraries.
function(shadelab_module name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${name}/*.[ch]pp)
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    add_library(shadelab_${name} STATIC ${sources})
    set_target_properties(shadelab_${name} PROPERTIES LINKER_LANGUAGE CXX)
    shadelab_configure(shadelab_${name})
    shadelab_use_precompiled(shadelab_${name} precompiled)
    target_link_libraries(shadelab_${name} ${ARGN})
endfunction()
