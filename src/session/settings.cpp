#include "session/settings.hpp"

#include "base/json.hpp"
#include "base/limits.hpp"

namespace shadelab {
namespace {

constexpr int kSettingsVersion = 1;
constexpr int kMostRecentFiles = 10;
constexpr int kMostLessons = 100;

std::vector<Path> readFileList(const Json& json, const std::string& key) {
    std::vector<Path> files;
    if (!json.contains(key)) return files;
    expectList(key, json[key], kMostLessons);
    for (const Json& file : json[key]) files.push_back(pathFromUtf8(expectText(key, file)));
    return files;
}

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
    settings.recentFiles = readFileList(json, "recent_files");
    settings.lessons = readFileList(json, "lessons");
    return settings;
}

void putFirst(std::vector<Path>& files, const Path& file, std::size_t most) {
    std::erase(files, file);
    files.insert(files.begin(), file);
    if (files.size() > most) files.resize(most);
}

Json fileListJson(const std::vector<Path>& files) {
    Json list = Json::array();
    for (const Path& path : files) list.push_back(toUtf8(path));
    return list;
}

}  // namespace

void Settings::addRecent(const Path& file, FileKind kind) {
    putFirst(recentFiles, file, kMostRecentFiles);
    if (kind == FileKind::Lesson) putFirst(lessons, file, kMostLessons);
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
    std::error_code ignored;  // The write reports what is wrong.
    std::filesystem::create_directories(file.parent_path(), ignored);
    writeFileAtomically(file, formatJson({{"version", kSettingsVersion},
                                          {"theme", settings.theme == ThemeName::Dark ? "dark" : "light"},
                                          {"text_size", settings.textSize},
                                          {"gallery_seen", settings.gallerySeen},
                                          {"recent_files", fileListJson(settings.recentFiles)},
                                          {"lessons", fileListJson(settings.lessons)},
                                          {"site", settings.site}}));
}

}  // namespace shadelab
