#include "diagrams/code_colors.hpp"

#include "base/text.hpp"
#include "glsl/tokens.hpp"

namespace shadelab {
namespace {

Color colorOfToken(const Palette& colors, glsl::TokenKind kind) {
    switch (kind) {
        case glsl::TokenKind::Comment: return colors.dim;
        case glsl::TokenKind::Directive:
        case glsl::TokenKind::Keyword: return colors.of(Term::Emissive);
        case glsl::TokenKind::Type: return colors.of(Term::Specular);
        case glsl::TokenKind::BuiltIn: return colors.good;
        case glsl::TokenKind::Number: return colors.warning;
        default: return colors.text;
    }
}

}  // namespace

std::vector<RichText> coloredLines(const Style& style, std::string_view code) {
    std::vector<RichText> lines{RichText(style)};
    for (const glsl::Token& token : glsl::tokenize(code)) {
        const std::vector<std::string_view> pieces = split(token.text, '\n');
        for (std::size_t i = 0; i < pieces.size(); ++i) {
            if (i > 0) lines.emplace_back(style);
            if (!pieces[i].empty()) lines.back().plain(pieces[i], colorOfToken(style.colors(), token.kind));
        }
    }
    return lines;
}

}  // namespace shadelab
