#pragma once

#include "glsl/tokens.hpp"

#include <optional>
#include <span>
#include <string>

namespace shadelab::glsl {

enum class Scope { Macro, Global, Local, Field };

struct Declaration {
    const Token* name = nullptr;
    Scope scope = Scope::Global;
    std::optional<std::string> parameters;  ///< Of a function: their built-in types, each with a space after it.
};

/// The macros, structs, functions and variables that the code declares, but for those that a macro declares for it.
std::vector<Declaration> declarationsIn(std::span<const Token> tokens);

}  // namespace shadelab::glsl
