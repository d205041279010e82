#include "window/desktop.hpp"

#include "base/error.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>

namespace shadelab {
namespace {

using namespace std::chrono_literals;

constexpr auto kPatience = 90s;

std::string word(int number) {
    return std::to_string(number);
}

}  // namespace

Process::Process(std::vector<std::string> words) {
    std::vector<char*> arguments;
    arguments.reserve(words.size() + 1);
    for (std::string& each : words) arguments.push_back(each.data());
    arguments.push_back(nullptr);
    if (posix_spawnp(&id_, arguments[0], nullptr, nullptr, arguments.data(), environ) != 0) {
        fail("cannot run {}", words[0]);
    }
}

Process::~Process() {
    if (id_ == 0) return;
    kill(id_, SIGTERM);
    waitpid(id_, nullptr, 0);
}

int Process::wait() {
    const auto deadline = std::chrono::steady_clock::now() + kPatience;
    int status = 0;
    while (waitpid(id_, &status, WNOHANG) == 0) {
        if (std::chrono::steady_clock::now() > deadline) fail("a process did not end");
        std::this_thread::sleep_for(5ms);
    }
    id_ = 0;
    return WIFEXITED(status) ? WEXITSTATUS(status) : 128 + WTERMSIG(status);
}

Desktop::Desktop() {
    // The server picks a free display, and writes its number when it is ready.
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) fail("no pipe");
    server_.emplace(
        std::vector<std::string>{"Xvfb", "-displayfd", word(ends[1]), "-screen", "0", "1280x720x24", "-noreset"});
    close(ends[1]);
    display_ = "DISPLAY=:";
    for (char digit = 0; read(ends[0], &digit, 1) == 1 && digit != '\n';) display_ += digit;
    close(ends[0]);
}

void Desktop::start(const std::vector<std::string>& arguments) {
    program_.reset();
    std::filesystem::remove(folder.path() / "report.json");
    std::vector<std::string> words{"env",
                                   "-C",
                                   toUtf8(folder.path()),
                                   display_,
                                   "XDG_CONFIG_HOME=" + toUtf8(folder.path()),
                                   SHADELAB_PROGRAM,
                                   "--ui-report",
                                   "report.json"};
    // GLFW unloads Mesa at the end, and LeakSanitizer then takes the driver's own globals for leaks.
    words.insert(words.begin() + 3, {"ASAN_OPTIONS=detect_leaks=0", "SHADELAB_OWN_DIALOGS=1"});
    words.insert(words.end(), arguments.begin(), arguments.end());
    program_.emplace(words);
    waitFor("/busy", false);
    run({"xdotool", "search", "--sync", "--onlyvisible", "--name", "shadelab", "windowfocus", "mousemove", "400", "4"});
    settle();
}

void Desktop::run(std::vector<std::string> words) const {
    words.insert(words.begin(), {"env", display_});
    if (Process(words).wait() != 0) fail("{} failed", join(words, " "));
}

Json Desktop::report() const {
    const Path file = folder.path() / "report.json";
    return std::filesystem::exists(file) ? Json::parse(readFile(file, limits::kTextBytes)) : Json::object();
}

Json Desktop::waitUntil(const std::function<bool(const Json&)>& condition) const {
    const auto deadline = std::chrono::steady_clock::now() + kPatience;
    for (Json now = report();; now = report()) {
        if (!now.empty() && condition(now)) return now;
        if (std::chrono::steady_clock::now() > deadline) {
            for (const char* lengthy : {"frame_ms", "redraw_ms"}) now.erase(lengthy);
            fail("the window never got there; it reports {}", compactJson(now));
        }
        std::this_thread::sleep_for(20ms);
    }
}

Json Desktop::waitFor(const std::string& pointer, const Json& value) const {
    return waitUntil([&](const Json& now) { return now.value(Json::json_pointer(pointer), Json()) == value; });
}

Json Desktop::settle() const {
    return waitUntil([&](const Json& now) {
        std::this_thread::sleep_for(600ms);
        return report()["frame"] == now["frame"];
    });
}

Rect Desktop::landmark(const std::string& name) const {
    waitUntil([&](const Json& now) { return now["landmarks"].contains(name); });
    const Json box = settle()["landmarks"].at(name);  // A popup's first frame is not in its final place.
    return {{box[0].get<int>(), box[1].get<int>()}, {box[2].get<int>(), box[3].get<int>()}};
}

void Desktop::click(ivec2 place) const {
    // The mouse leaves at once, as after a quick click, well within one frame.
    run({"xdotool", "mousemove", word(place.x), word(place.y), "mousedown", "1", "mouseup", "1", "mousemove", "400",
         "4"});
}

void Desktop::click(const std::string& name) const {
    const Rect box = landmark(name);
    click(box.origin + box.size / 2);
}

void Desktop::controlClick(ivec2 place) const {
    run({"xdotool", "mousemove", word(place.x), word(place.y), "keydown", "ctrl", "click", "1", "keyup", "ctrl"});
}

void Desktop::drag(ivec2 from, ivec2 to) const {
    std::vector<std::string> words{"xdotool", "mousemove", word(from.x), word(from.y), "mousedown", "1"};
    for (int step = 1; step <= 4; ++step) {
        const ivec2 place = from + (to - from) * step / 4;
        words.insert(words.end(), {"sleep", "0.08", "mousemove", word(place.x), word(place.y)});
    }
    words.insert(words.end(), {"mouseup", "1", "mousemove", "400", "4"});
    run(words);
}

void Desktop::press(const std::string& keys) const {
    std::vector<std::string> words{"xdotool", "key"};
    for (const std::string_view key : split(keys, ' ')) words.emplace_back(key);
    run(words);
}

void Desktop::type(const std::string& text) const {
    run({"xdotool", "type", text});
}

Image Desktop::screenshot(Rect region) const {
    const Path file = folder.path() / "screen.xwd";
    run({"xwd", "-root", "-silent", "-out", toUtf8(file)});
    const std::string dump = readFile(file, limits::kImageBytes);
    const auto byte = [&](std::size_t at) { return static_cast<unsigned char>(dump.at(at)); };
    const auto field = [&](std::size_t index) {
        return static_cast<std::size_t>(byte(4 * index + 2) << 8 | byte(4 * index + 3));
    };
    const std::size_t first = field(0) + 12 * field(19);  // The header, then the colour table.
    Image image(region.size);
    for (int y = 0; y < region.size.y; ++y) {
        for (int x = 0; x < region.size.x; ++x) {
            const std::size_t at = first + (region.origin.y + y) * field(12) + (region.origin.x + x) * field(11) / 8;
            image.at({x, y}) = {byte(at + 2), byte(at + 1), byte(at), 255};
        }
    }
    return image;
}

}  // namespace shadelab
