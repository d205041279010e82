#include "glsl/places.hpp"

#include "base/text.hpp"

#include <algorithm>

namespace shadelab {
namespace {

constexpr std::string_view kPlaceSign = "  // @";

std::string_view placeOf(std::string_view line) {
    const std::size_t sign = line.find(kPlaceSign);
    return sign == std::string_view::npos ? "" : trim(line.substr(sign + kPlaceSign.size()));
}

std::string indentOf(std::string_view line) {
    return std::string(line.substr(0, line.find_first_not_of(' ')));
}

std::vector<std::string> linesIn(std::string_view text) {
    const std::vector<std::string_view> lines = split(text, '\n');
    return {lines.begin(), lines.end()};
}

}  // namespace

std::string fillPlaces(std::string_view glsl, std::span<const PlaceRule> rules) {
    std::vector<std::string> lines = linesIn(glsl);
    for (std::string& line : lines) {
        const auto rule = std::ranges::find(rules, placeOf(line), &PlaceRule::place);
        if (rule != rules.end()) line = indentOf(line) + rule->code;
    }
    return join(lines, "\n");
}

std::string unrollAt(std::string_view glsl, std::string_view place, std::span<const PlaceRule> turns) {
    std::vector<std::string> lines = linesIn(glsl);
    const auto head = std::ranges::find(lines, place, placeOf);
    if (head == lines.end()) return std::string(glsl);
    const std::string closing = indentOf(*head) + "}";
    const auto foot = std::find_if(head, lines.end(), [&](const auto& line) { return line.starts_with(closing); });
    const std::string body = join(std::vector(head + 1, foot), "\n");
    head->clear();
    for (const PlaceRule& turn : turns) *head += "{\n" + fillPlaces(body, {&turn, 1}) + "\n}\n";
    lines.erase(head + 1, foot + 1);
    return join(lines, "\n");
}

std::string withoutPlaceNames(std::string_view glsl) {
    std::vector<std::string> lines = linesIn(glsl);
    for (std::string& line : lines) line = line.substr(0, line.find(kPlaceSign));
    return join(lines, "\n");
}

}  // namespace shadelab
