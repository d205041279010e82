#include "base/files.hpp"

#include "base/error.hpp"
#include "base/platform.hpp"
#include "support/temp_folder.hpp"

#include <gmock/gmock.h>

#ifndef _WIN32
#include <fcntl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace shadelab {
namespace {

namespace fs = std::filesystem;
using testing::AllOf;
using testing::HasSubstr;

template <typename Work>
std::string errorOf(const Work& work) {
    try {
        work();
    } catch (const Error& error) {
        return error.what();
    }
    return "no error";
}

std::ptrdiff_t filesIn(const TempFolder& folder) {
    return std::distance(fs::directory_iterator(folder.path()), {});
}

TEST(Paths, KeepUtf8) {
    EXPECT_EQ(toUtf8(pathFromUtf8("modèles") / pathFromUtf8("茶.OBJ")), "modèles/茶.OBJ");
    EXPECT_EQ(extensionOf(pathFromUtf8("a.b/茶.OBJ")), ".obj");
}

TEST(ReadFile, ReadsUpToTheLimitAndExplainsFailures) {
    const TempFolder folder;
    const std::string bytes("a\0\r\n", 4);
    const Path file = folder.write("é.bin", bytes);
    EXPECT_EQ(readFile(file, 4), bytes);
    EXPECT_THAT(errorOf([&] { readFile(file, 3); }), AllOf(HasSubstr("é.bin"), HasSubstr("limit is 3 bytes")));
    EXPECT_THAT(errorOf([&] { readFile(folder.path() / "gone", 9); }), HasSubstr("gone: no such file"));
    EXPECT_THAT(errorOf([&] { readFile(folder.path(), 9); }), HasSubstr("is a folder"));
}

TEST(WriteFile, MakesAndReplacesLeavingNothingElse) {
    const TempFolder folder;
    const Path file = folder.path() / "scene.json";
    writeFileAtomically(file, "the first");
    writeFileAtomically(file, "second");
    EXPECT_EQ(readFile(file, 99), "second");
    EXPECT_THAT(errorOf([&] { writeFileAtomically(folder.path() / "a/b", "x"); }), HasSubstr("folder does not exist"));
    EXPECT_THAT(errorOf([&] { writeFileAtomically(folder.path(), "x"); }), HasSubstr("is a folder"));
    EXPECT_EQ(filesIn(folder), 1);
}

TEST(FindFile, FindsWhatAnotherMachineMeant) {
    const TempFolder folder;
    const Path elm = folder.write("elm/bark.png", "");
    const Path oak = folder.write("oak/bark.png", "");
    const Path leaf = folder.write("maps/deep/Green Leaf.PNG", "");
    const auto finds = [&](std::string_view reference, const Path& expected) {
        const auto found = findFile(reference, folder.path());
        return found && fs::equivalent(*found, expected);
    };
    EXPECT_TRUE(finds(toUtf8(oak), oak));
    EXPECT_TRUE(finds(".\\OAK\\Bark.png", oak));
    EXPECT_TRUE(finds("C:\\Users\\me\\oak\\bark.png", oak));
    EXPECT_TRUE(finds("/home/me/elm/bark.png", elm));
    EXPECT_TRUE(finds("\"D:/art/green leaf.png\"", leaf));
    for (const char* missing : {"", "/", "oak", "root.png"}) EXPECT_FALSE(findFile(missing, folder.path())) << missing;
}

TEST(FileLock, HasOneHolderAtATime) {
    const TempFolder folder;
    const Path file = folder.path() / "lock";
    auto first = platform::FileLock::tryAcquire(file);
    EXPECT_TRUE(first);
    EXPECT_FALSE(platform::FileLock::tryAcquire(file));
    first.reset();
    EXPECT_TRUE(platform::FileLock::tryAcquire(file));
    EXPECT_FALSE(platform::FileLock::tryAcquire(folder.path() / "missing/lock"));
}

#ifndef _WIN32

TEST(WriteFile, FollowsLinksAndKeepsPermissions) {
    const TempFolder folder;
    const Path link = folder.path() / "link";
    const Path real = folder.path() / "real";
    fs::create_symlink("real", link);
    writeFileAtomically(link, "new");
    fs::permissions(real, fs::perms::owner_all);
    writeFileAtomically(link, "newer");
    EXPECT_TRUE(fs::is_symlink(link));
    EXPECT_EQ(readFile(real, 99), "newer");
    EXPECT_EQ(fs::status(real).permissions(), fs::perms::owner_all);
}

TEST(WriteFile, FailingHalfWayLeavesTheOldFile) {
    const TempFolder folder;
    const Path file = folder.write("scene.json", "old");
    rlimit before{};
    getrlimit(RLIMIT_FSIZE, &before);
    const rlimit small{100, before.rlim_max};
    setrlimit(RLIMIT_FSIZE, &small);
    const std::string message = errorOf([&] { writeFileAtomically(file, std::string(1000, 'x')); });
    setrlimit(RLIMIT_FSIZE, &before);
    EXPECT_THAT(message, HasSubstr("scene.json: cannot write it"));
    EXPECT_EQ(readFile(file, 9999), "old");
    EXPECT_EQ(filesIn(folder), 1);
}

TEST(WriteFile, WritesIntoAPipeWithoutReplacingIt) {
    const TempFolder folder;
    const Path pipe = folder.path() / "pipe";
    ASSERT_EQ(mkfifo(pipe.c_str(), 0600), 0);
    EXPECT_THAT(errorOf([&] { readFile(pipe, 9); }), HasSubstr("regular file"));
    const int reader = open(pipe.c_str(), O_RDONLY | O_NONBLOCK);
    writeFileAtomically(pipe, "abc");
    std::string received(3, ' ');
    EXPECT_EQ(read(reader, received.data(), received.size()), 3);
    close(reader);
    EXPECT_EQ(received, "abc");
    EXPECT_TRUE(fs::is_fifo(pipe));
}

TEST(Platform, ConfigFolderFollowsAnAbsoluteXdgConfigHome) {
    setenv("XDG_CONFIG_HOME", "/settings", 1);
    EXPECT_EQ(platform::configFolder(), "/settings/shadelab");
    setenv("XDG_CONFIG_HOME", "relative", 1);
    EXPECT_THAT(toUtf8(platform::configFolder()), testing::StartsWith(toUtf8(platform::homeFolder())));
    unsetenv("XDG_CONFIG_HOME");
}

TEST(Platform, ArgumentsLeaveOutTheProgram) {
    std::string program = "shadelab";
    std::string file = "é.obj";
    std::vector<char*> values{program.data(), file.data()};
    EXPECT_EQ(platform::arguments(2, values.data()), std::vector{file});
}

#endif

}  // namespace
}  // namespace shadelab
