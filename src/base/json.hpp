#pragma once

#include "base/files.hpp"
#include "base/json_fwd.hpp"
#include "base/math.hpp"

#include <nlohmann/json.hpp>

#include <span>

/// Reading and writing the JSON of scenes, lessons and settings.
namespace shadelab {

/// Takes any text encoding and comments. Throws an Error with the line and column; also for a key given twice.
Json parseJson(std::string text);
/// Indented, with short lists on one line.
std::string formatJson(const Json& json);
std::string compactJson(const Json& json);
/// For text that a program wrote, where parseJson() is for people's.
Json fromCompactJson(const std::string& text);
bool isJson(const std::string& text);

template <typename Number>
Json toJson(const glm::vec<3, Number>& vector) {
    return Json::array({vector.x, vector.y, vector.z});
}

/// "a.b", or just "b" at the top.
std::string childPath(std::string_view path, std::string_view key);

[[noreturn]] void failExpecting(std::string_view path, std::string_view expected, const Json& found);
[[noreturn]] void failUnknownKey(std::string_view parent, std::string_view key, std::span<const std::string> known);

/// Throws unless `json` is an object whose keys are all known.
void expectObject(std::string_view path, const Json& json, const std::vector<std::string>& known);
void expectList(std::string_view path, const Json& json, int mostItems);
std::string expectText(std::string_view path, const Json& json);
double expectNumber(std::string_view path, const Json& json, double low, double high);
int expectInteger(std::string_view path, const Json& json, int low, int high);
dvec3 expectPoint(std::string_view path, const Json& json);
/// The index of the name that `json` holds.
int expectName(std::string_view path, const Json& json, std::span<const std::string> names);
/// Refuses a document from a later release before any of its keys can be called unknown.
void expectVersion(const Json& document, int newest);

}  // namespace shadelab
