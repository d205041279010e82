#include "base/system_font.hpp"

#include "base/child_process.hpp"
#include "base/error.hpp"
#include "base/text.hpp"
#include "base/windows_api.hpp"

#include <stb_truetype.h>

#include <chrono>
#include <thread>

namespace shadelab::platform {
namespace {

#if defined(_WIN32)

std::vector<Path> fontsToTry(char32_t /*character*/) {
    std::wstring windows(MAX_PATH, L'\0');
    windows.resize(GetWindowsDirectoryW(windows.data(), MAX_PATH));
    std::vector<Path> fonts;
    for (const char* name : {"segoeui.ttf", "arial.ttf", "seguisym.ttf", "Nirmala.ttf", "Nirmala.ttc", "LeelawUI.ttf",
                             "ebrima.ttf", "msyh.ttc", "YuGothR.ttc", "malgun.ttf", "msjh.ttc"}) {
        fonts.push_back(Path(windows) / "Fonts" / name);
    }
    return fonts;
}

#elif defined(__APPLE__)

std::vector<Path> fontsToTry(char32_t /*character*/) {
    const Path folder = "/System/Library/Fonts";
    return {folder / "Supplemental/Arial Unicode.ttf", folder / "Hiragino Sans GB.ttc", folder / "AppleSDGothicNeo.ttc",
            folder / "Apple Symbols.ttf"};
}

#elif defined(__EMSCRIPTEN__)

/// The browser finds its own.
std::vector<Path> fontsToTry(char32_t /*character*/) {
    return {};
}

#else

/// fontconfig lists its fonts from the best match down, whether they have the character or not.
std::vector<Path> fontsToTry(char32_t character) {
    constexpr std::size_t kMostTried = 4;
    const std::string pattern = fmt::format("sans:color=false:charset={:x}", static_cast<unsigned>(character));
    const auto match = ChildProcess::tryStart({"fc-match", "--sort", "--format=%{file}\n", pattern});
    if (!match) return {};
    while (!match->exitStatus()) std::this_thread::sleep_for(std::chrono::milliseconds(1));
    std::vector<Path> fonts;
    for (const std::string_view line : split(match->output(), '\n')) {
        if (fonts.size() < kMostTried) fonts.emplace_back(line);
    }
    return fonts;
}

#endif

bool fontHas(const Path& file, char32_t character) {
    constexpr std::size_t kLargestFont = std::size_t{64} << 20;
    constexpr std::size_t kFontHeader = 16;
    try {
        const std::string bytes = readFile(file, kLargestFont);
        const auto* data = reinterpret_cast<const unsigned char*>(bytes.data());
        const int start = bytes.size() < kFontHeader ? -1 : stbtt_GetFontOffsetForIndex(data, 0);
        stbtt_fontinfo font{};
        return start >= 0 && stbtt_InitFont(&font, data, start) != 0 &&
               stbtt_FindGlyphIndex(&font, static_cast<int>(character)) != 0;
    } catch (const Error&) {
        return false;
    }
}

}  // namespace

std::optional<Path> systemFontFor(char32_t character) {
    for (const Path& font : fontsToTry(character)) {
        if (fontHas(font, character)) return font;
    }
    return std::nullopt;
}

}  // namespace shadelab::platform
