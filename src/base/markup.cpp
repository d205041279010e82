#include "base/markup.hpp"

#include <algorithm>

namespace shadelab {
namespace {

constexpr std::string_view kSpecial = "$*\\";

bool isLetter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

std::string_view take(std::string_view& text, std::size_t count) {
    const std::string_view taken = text.substr(0, count);
    text.remove_prefix(taken.size());
    return taken;
}

void parseFormula(std::string_view formula, bool bold, std::vector<Span>& spans) {
    while (!formula.empty()) {
        Script script = Script::Normal;
        std::string_view text;
        if ((formula[0] == '_' || formula[0] == '^') && formula.size() > 1) {
            script = take(formula, 1) == "_" ? Script::Sub : Script::Super;
            if (formula[0] == '{') {
                text = take(formula, formula.find('}')).substr(1);
                take(formula, 1);
            } else {
                text = takeCharacter(formula);
            }
        } else if (isLetter(formula[0])) {
            text = take(formula, std::ranges::find_if_not(formula, isLetter) - formula.begin());
        } else {
            text = takeCharacter(formula);
        }
        spans.push_back({std::string(text), script, bold, true});
    }
}

}  // namespace

std::string_view takeCharacter(std::string_view& text) {
    std::size_t length = 1;
    while (length < text.size() && (text[length] & 0xC0) == 0x80) ++length;
    return take(text, length);
}

std::vector<Span> parseMarkup(std::string_view markup) {
    std::vector<Span> spans;
    bool bold = false;
    while (!markup.empty()) {
        if (markup.starts_with("**") && (bold || markup.find("**", 2) != std::string_view::npos)) {
            take(markup, 2);
            bold = !bold;
        } else if (const auto end = markup[0] == '$' ? markup.find('$', 1) : std::string_view::npos;
                   end != std::string_view::npos) {
            parseFormula(take(markup, end + 1).substr(1, end - 1), bold, spans);
        } else {
            if (markup.size() > 1 && markup[0] == '\\' && kSpecial.find(markup[1]) != std::string_view::npos) {
                take(markup, 1);
            }
            if (spans.empty() || spans.back().formula || spans.back().bold != bold) {
                spans.push_back({"", Script::Normal, bold, false});
            }
            spans.back().text += take(markup, 1);
        }
    }
    return spans;
}

std::string escapeMarkup(std::string_view text) {
    std::string markup;
    for (const char c : text) {
        if (kSpecial.find(c) != std::string_view::npos) markup += '\\';
        markup += c;
    }
    return markup;
}

std::string plainText(std::string_view markup) {
    std::string text;
    for (const Span& span : parseMarkup(markup)) {
        if (span.script != Script::Normal) text += span.script == Script::Sub ? '_' : '^';
        text += span.text;
    }
    return text;
}

}  // namespace shadelab
