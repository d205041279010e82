#include "session/settings.hpp"

#include "base/json.hpp"
#include "base/limits.hpp"

namespace shadelab {
namespace {

constexpr int kSettingsVersion = 1;
constexpr int kMostRecentFiles = 10;

/// Keys that it does not know are passed over, so settings from a later release do no harm.
Settings readSettings(const Json& json) {
    if (!json.is_object()) failExpecting("", "an object in { }", json);
    Settings settings;
    if (json.contains("theme")) {
        settings.theme =
            static_cast<ThemeName>(expectName("theme", json["theme"], std::vector<std::string>{"dark", "light"}));
    }
    if (json.contains("text_size")) {
        settings.textSize =
            expectNumber("text_size", json["text_size"], Settings::kSmallestText, Settings::kLargestText);
    }
    settings.gallerySeen = json.value("gallery_seen", Json()) == true;
    if (json.contains("site")) settings.site = expectText("site", json["site"]);
    if (json.contains("recent_files")) {
        expectList("recent_files", json["recent_files"], 100);
        for (const Json& file : json["recent_files"]) {
            settings.recentFiles.push_back(pathFromUtf8(expectText("recent_files", file)));
        }
    }
    return settings;
}

}  // namespace

void Settings::addRecent(const Path& file) {
    std::erase(recentFiles, file);
    recentFiles.insert(recentFiles.begin(), file);
    if (recentFiles.size() > kMostRecentFiles) recentFiles.resize(kMostRecentFiles);
}

Settings loadSettings(const Path& file, Warnings& warnings) {
    std::error_code ignored;
    if (!std::filesystem::exists(file, ignored)) return {};
    try {
        return readSettings(parseJson(readFile(file, limits::kTextBytes)));
    } catch (const Error& error) {
        const Path aside = Path(file).replace_extension(".damaged");
        std::filesystem::rename(file, aside, ignored);
        warnings.push_back(
            fmt::format("The settings could not be read ({}), so the defaults are used. The old file is now {}",
                        error.what(), toUtf8(aside)));
        return {};
    }
}

void saveSettings(const Settings& settings, const Path& file) {
    Json recent = Json::array();
    for (const Path& path : settings.recentFiles) recent.push_back(toUtf8(path));
    std::error_code ignored;  // The write reports what is wrong.
    std::filesystem::create_directories(file.parent_path(), ignored);
    writeFileAtomically(file, formatJson({{"version", kSettingsVersion},
                                          {"theme", settings.theme == ThemeName::Dark ? "dark" : "light"},
                                          {"text_size", settings.textSize},
                                          {"gallery_seen", settings.gallerySeen},
                                          {"recent_files", recent},
                                          {"site", settings.site}}));
}

}  // namespace shadelab
