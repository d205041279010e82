#include "glsl/declarations.hpp"

namespace shadelab::glsl {
namespace {

using Tokens = std::span<const Token* const>;

/// A variable may take a built-in function's name.
bool isName(const Token& token) {
    return token.kind == TokenKind::Name || token.kind == TokenKind::BuiltIn;
}

std::optional<std::string> parametersAt(Tokens rest) {
    if (rest.empty() || rest.front()->text != "(") return std::nullopt;
    std::string types;
    for (const Token* token : rest) {
        if (token->text == ")") break;
        if (token->kind == TokenKind::Type) types.append(token->text).append(" ");
    }
    return types;
}

/// Between a pair of brackets, or outside all.
struct Nest {
    Scope scope = Scope::Global;
    bool declaring = false;  ///< So a comma brings another name.
};

void addFromStatements(Tokens tokens, std::vector<Declaration>& found) {
    std::vector<Nest> nests(1);
    for (std::size_t i = 1; i < tokens.size(); ++i) {
        const Token& token = *tokens[i];
        const Token& before = *tokens[i - 1];
        Nest& nest = nests.back();
        const bool afterType = before.kind == TokenKind::Type || before.kind == TokenKind::Name ||
                               before.text == "struct" || before.text == "]";
        if (isName(token) && (afterType || (nest.declaring && (before.text == "," || before.text == "}")))) {
            found.push_back({&token, nest.scope, parametersAt(tokens.subspan(i + 1))});
            nest.declaring = !found.back().parameters;
        } else if (token.text == "{" || token.text == "(" || token.text == "[") {
            const bool fields = before.text == "struct" || (i > 1 && tokens[i - 2]->text == "struct");
            nests.push_back({fields ? Scope::Field : Scope::Local});
        } else if (token.text == ";") {
            nest.declaring = false;
        } else if ((token.text == "}" || token.text == ")" || token.text == "]") && nests.size() > 1) {
            nests.pop_back();
        }
    }
}

}  // namespace

std::vector<Declaration> declarationsIn(std::span<const Token> tokens) {
    std::vector<Declaration> found;
    std::vector<const Token*> statements;
    bool defining = false;
    for (const Token& token : tokens) {
        if (!token.significant()) continue;
        if (!token.inDirective) statements.push_back(&token);
        if (defining && token.inDirective && token.kind != TokenKind::Sign) found.push_back({&token, Scope::Macro});
        defining = token.kind == TokenKind::Directive && token.text.ends_with("define");
    }
    addFromStatements(statements, found);
    return found;
}

}  // namespace shadelab::glsl
