# Turns files into C++ arrays.

if(CMAKE_SCRIPT_MODE_FILE)
    file(READ "${INPUT}" bytes HEX)
    string(LENGTH "${bytes}" digits)
    math(EXPR size "${digits} / 2")
    # A string compiles many times faster than a list of numbers, but MSVC takes only short ones.
    if(AS_LIST)
        string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
        set(bytes "{${bytes}0}")
    else()
        string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
        set(bytes "\"${bytes}\"")
    endif()
    file(WRITE "${OUTPUT}"
        "extern const unsigned char ${SYMBOL}[] = ${bytes};\nextern const unsigned ${SYMBOL}_size = ${size};\n")
    return()
endif()

# Each argument is NAME=FILE. Makes the library that defines allResources() of base/resources.hpp.
function(shadelab_embed target)
    set(folder ${PROJECT_BINARY_DIR}/embedded)
    foreach(entry IN LISTS ARGN)
        string(REGEX MATCH "^([^=]+)=(.*)$" entry "${entry}")
        set(name ${CMAKE_MATCH_1})
        set(file ${CMAKE_MATCH_2})
        string(MAKE_C_IDENTIFIER "embedded_${name}" symbol)
        add_custom_command(OUTPUT ${folder}/${symbol}.cpp DEPENDS ${file} COMMENT "Embedding ${name}" VERBATIM
            COMMAND ${CMAKE_COMMAND} -DINPUT=${file} -DOUTPUT=${folder}/${symbol}.cpp -DSYMBOL=${symbol}
                    -DAS_LIST=${MSVC} -P ${CMAKE_CURRENT_FUNCTION_LIST_FILE})
        list(APPEND sources ${folder}/${symbol}.cpp)
        string(APPEND DECLARATIONS "extern const unsigned char ${symbol}[];\nextern const unsigned ${symbol}_size;\n")
        string(APPEND ENTRIES "        {\"${name}\", {reinterpret_cast<const char*>(${symbol}), ${symbol}_size}},\n")
    endforeach()
    configure_file(${CMAKE_CURRENT_FUNCTION_LIST_DIR}/embedded_index.cpp.in ${folder}/index.cpp @ONLY)
    add_library(${target} STATIC ${sources} ${folder}/index.cpp)
    target_include_directories(${target} PRIVATE ${PROJECT_SOURCE_DIR}/src)
endfunction()
