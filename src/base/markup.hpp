#pragma once

#include <string>
#include <string_view>
#include <vector>

/// The little markup of labels, help and lesson text: **bold**, and formulas such as $k_d$, $f_{att}$ and $(R·V)^n$,
/// which also take LaTeX's commands. One between $$ has a line of its own.
/// Outside a formula _ and ^ are plain; a backslash makes the next $, * or backslash plain.
namespace shadelab {

enum class Script { Normal, Sub, Super };

/// Both as a share of the normal text's size.
inline double scriptScale(Script script) {
    return script == Script::Normal ? 1 : 0.72;
}
inline double scriptDrop(Script script) {
    return script == Script::Normal ? 0 : script == Script::Sub ? 0.18 : -0.38;
}

/// What a span is to a formula. From Fraction on, each opens a group that an End closes, and Under parts the two halves
/// of the first two. An Overline's text stands before its group, and an Accent's over it. Tall is a bracket round a
/// fraction, or a script on that bracket.
enum class Piece {
    Text,
    Gap,
    Large,
    Tall,
    Unknown,
    Display,
    DisplayEnd,
    Under,
    End,
    Fraction,
    Limits,
    Overline,
    Accent
};

struct Span {
    std::string text;
    Script script = Script::Normal;
    bool bold = false;
    bool formula = false;
    Piece piece = Piece::Text;

    bool operator==(const Span&) const = default;
};

/// Never fails: a $ or ** that is not closed is plain text. In a formula each word and each sign is its own span.
std::vector<Span> parseMarkup(std::string_view markup);

/// Removes the first UTF-8 character from `text`, and returns it.
std::string_view takeCharacter(std::string_view& text);

/// Markup that shows exactly `text`.
std::string escapeMarkup(std::string_view text);

/// Without $ and **; sub- and superscripts keep their _ and ^.
std::string plainText(std::string_view markup);
std::string plainText(const std::vector<Span>& spans);

/// The LaTeX commands in it that shadelab lacks, and shows as they were typed.
std::vector<std::string> unknownCommandsIn(std::string_view markup);

/// Its lines that are not empty.
std::vector<std::string> paragraphsOf(std::string_view markup);

}  // namespace shadelab
