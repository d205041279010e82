#include "base/platform.hpp"
#include "base/system_dialog.hpp"
#include "base/system_font.hpp"
#include "support/temp_folder.hpp"

#include <gmock/gmock.h>

#include <chrono>
#include <cstdlib>
#include <thread>

namespace shadelab::platform {
namespace {

using testing::HasSubstr;

TEST(Drives, AreListedOnlyOnWindows) {
#ifdef _WIN32
    EXPECT_THAT(drives(), testing::Contains(std::filesystem::current_path().root_path()));
#else
    EXPECT_THAT(drives(), testing::IsEmpty());
#endif
}

#ifdef __linux__

TEST(SystemFont, HasTheCharacterOrIsAbsent) {
    EXPECT_TRUE(std::filesystem::is_regular_file(systemFontFor(U'א').value())) << "DejaVu Sans has Hebrew";
    EXPECT_EQ(systemFontFor(0xABCDE), std::nullopt);
}

/// PATH holds only the stand-ins that a test installs.
class SystemDialogs : public testing::Test {
protected:
    using State = FileAnswer::State;

    SystemDialogs() {
        setenv("PATH", folder.path().c_str(), 1);
        unsetenv("SHADELAB_OWN_DIALOGS");
    }
    ~SystemDialogs() override { setenv("PATH", path.c_str(), 1); }

    void install(std::string_view name, const std::string& script) {
        std::filesystem::permissions(folder.write(name, "#!/bin/sh\n" + script), std::filesystem::perms::owner_all);
    }

    static FileAnswer ask(const FileQuestion& question) {
        const SystemDialog dialog = askSystemForFile(question);
        while (dialog().state == State::Waiting) std::this_thread::sleep_for(std::chrono::milliseconds(1));
        return dialog();
    }

    std::string path = std::getenv("PATH");
    TempFolder folder;
};

TEST_F(SystemDialogs, AreAbsentWithoutAProgramOrWhenTurnedOff) {
    EXPECT_FALSE(askSystemForFile({}));
    install("kdialog", "exit 1");
    EXPECT_TRUE(askSystemForFile({}));
    setenv("SHADELAB_OWN_DIALOGS", "1", 1);
    EXPECT_FALSE(askSystemForFile({}));
}

TEST_F(SystemDialogs, GetTheUsersWordsUnchanged) {
    install("zenity", R"(printf '/<%s>' "$@"; echo)");
    const FileAnswer answer = ask({FileQuestion::Purpose::Save, "\"$(exit)\"; é", {".png"}, "/a b/'c'.png"});
    EXPECT_EQ(answer.state, State::Chosen);
    EXPECT_EQ(answer.file.string(),
              "/<--file-selection>/<--title=\"$(exit)\"; é>/<--filename=/a b/'c'.png>/<--save>/<--confirm-overwrite>"
              "/<--file-filter=*.png | *.[pP][nN][gG]>");
    EXPECT_THAT(ask({.suggestion = folder.path()}).file.string(), HasSubstr(folder.path().string() + "/>"));
}

TEST_F(SystemDialogs, TellCancellingFromFailing) {
    install("zenity", "exit 1");
    EXPECT_EQ(ask({}).state, State::Cancelled);
    for (const char* script : {"exit 255", "kill -9 $$", "echo no path"}) {
        install("zenity", script);
        EXPECT_EQ(ask({}).state, State::Failed) << script;
    }
}

TEST_F(SystemDialogs, NeitherPollingNorDroppingWaitsForTheUser) {
    install("zenity", "exec /bin/sleep 60");
    const auto start = std::chrono::steady_clock::now();
    EXPECT_EQ(askSystemForFile({})().state, State::Waiting);
    EXPECT_LT(std::chrono::steady_clock::now() - start, std::chrono::seconds(30));
}

#endif

}  // namespace
}  // namespace shadelab::platform
