#include "import/words.hpp"

#include "base/text.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <limits>

namespace shadelab {
namespace {

bool isAsciiBlank(char c) {
    return static_cast<unsigned char>(c) <= ' ';
}

/// Pasted or joined text brings no-break spaces and byte-order marks.
std::size_t wideBlankLength(std::string_view text) {
    for (const std::string_view blank : {"\u00a0", "\u2009", "\u200b", "\u202f", "\u3000", "\ufeff"}) {
        if (text.starts_with(blank)) return blank.size();
    }
    return 0;
}

/// How many bytes of blank `text` starts with.
inline std::size_t blankLength(std::string_view text) {
    if (static_cast<unsigned char>(text.front()) >= 0x80) return wideBlankLength(text);
    return isAsciiBlank(text.front()) ? 1 : 0;
}

/// As C libraries print them: "nan", "-inf", "-nan(ind)", "1.#QNAN0".
bool spellsNonFinite(std::string_view word) {
    const std::string lower = lowerCase(word.substr(std::min(word.find_first_not_of("+-"), word.size())));
    return lower.starts_with("nan") || lower.starts_with("inf") || lower.starts_with("1.#") || lower.starts_with("1,#");
}

std::optional<double> parseListedNumber(std::string_view word) {
    if (word.ends_with(',')) word.remove_suffix(1);  // "1.0, 2.0, 3.0"
    return parseNumber(word);
}

[[noreturn]] void failAsNumber(std::string_view word) {
    if (word.empty()) fail("a number is missing at the end of the line");
    fail("{} is not a finite number such as -1.5 or 2e-3", quote(word));
}

}  // namespace

std::string printable(std::string_view text) {
    constexpr std::size_t kLongest = 120;
    std::size_t length = std::min(text.size(), kLongest);
    while (length > 0 && length < text.size() && (text[length] & 0xc0) == 0x80) --length;
    std::string shown(text.substr(0, length));
    std::replace_if(shown.begin(), shown.end(), isAsciiBlank, ' ');
    return normalizeText(shown) + (length < text.size() ? "…" : "");
}

std::string quote(std::string_view text) {
    return fmt::format("'{}'", printable(text));
}

bool isKeyword(std::string_view word, std::string_view keyword) {
    return std::equal(word.begin(), word.end(), keyword.begin(), keyword.end(),
                      [](char any, char lower) { return (any >= 'A' && any <= 'Z' ? any - 'A' + 'a' : any) == lower; });
}

std::optional<std::int64_t> parseInteger(std::string_view word) {
    std::int64_t integer = 0;
    const auto [end, error] = std::from_chars(word.data(), word.data() + word.size(), integer);
    if (error == std::errc() && end == word.data() + word.size()) return integer;
    const std::optional<double> number = parseListedNumber(word);
    if (!number || std::abs(*number) > 1e18 || *number != std::floor(*number)) return std::nullopt;
    return static_cast<std::int64_t>(*number);
}

bool Words::nextLine() {
    do {
        const std::size_t start = lineNumber_ == 0 ? 0 : lineEnd_ + 1;
        if (start >= text_.size()) return false;
        position_ = start;
        lineEnd_ = std::min(text_.find('\n', start), text_.size());
        ++lineNumber_;
        skipBlanks();
    } while (position_ == lineEnd_ || text_[position_] == '#');
    return true;
}

void Words::skipBlanks() {
    while (position_ < lineEnd_) {
        const std::size_t length = blankLength(text_.substr(position_));
        if (length == 0) return;
        position_ += length;
    }
}

std::string_view Words::next() {
    skipBlanks();
    if (position_ < lineEnd_ && text_[position_] == '#') return {};
    const std::string_view line = text_.substr(position_, lineEnd_ - position_);
    std::size_t length = 0;
    while (length < line.size() && blankLength({line.data() + length, line.size() - length}) == 0) ++length;
    position_ += length;
    return line.substr(0, length);
}

std::string_view Words::rest() {
    skipBlanks();
    const std::string_view line = text_.substr(position_, lineEnd_ - position_);
    position_ = lineEnd_;
    std::size_t length = 0;
    for (std::size_t i = 0; i < line.size();) {
        const std::size_t blank = blankLength(line.substr(i));
        i += std::max<std::size_t>(blank, 1);
        if (blank == 0) length = i;
    }
    return line.substr(0, length);
}

double Words::number() {
    const std::string_view word = next();
    if (const std::optional<double> value = parseListedNumber(word)) return *value;
    failAsNumber(word);
}

double Words::numberOrNan() {
    const std::string_view word = next();
    if (const std::optional<double> value = parseListedNumber(word)) return *value;
    if (spellsNonFinite(word)) return std::numeric_limits<double>::quiet_NaN();
    failAsNumber(word);
}

}  // namespace shadelab
