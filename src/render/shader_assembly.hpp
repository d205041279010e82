#pragma once

#include "gl/shader_source.hpp"
#include "render/variant.hpp"

namespace shadelab {

struct ProgramSource {
    gl::ShaderSource vertex;
    gl::ShaderSource fragment;
};

/// The constants that specialize the files under shaders/.
std::string definesOf(const Variant& variant);

ProgramSource assemble(const Variant& variant);

/// For the programs under shaders/passes/, named without that folder.
ProgramSource assemblePass(std::string_view vertex, std::string_view fragment, std::string_view defines);

}  // namespace shadelab
