#include "app/window_loop.hpp"

#include "app/input.hpp"
#include "app/keeper.hpp"
#include "app/opening.hpp"
#include "app/ui_report.hpp"
#include "app/window.hpp"
#include "figures/figure.hpp"
#include "images/png.hpp"
#include "scene/scene_file.hpp"
#include "ui/file_actions.hpp"
#include "ui/interface.hpp"
#include "ui/keyboard.hpp"

#include <GLFW/glfw3.h>

#include <algorithm>
#include <thread>
#include <utility>

namespace shadelab {
namespace {

constexpr int kSettlingFrames = 3;     // ImGui sizes a popup in one frame and shows it in the next.
constexpr double kRestSeconds = 0.45;  // After this much rest a tooltip is due.
constexpr double kWatchSeconds = 0.3;  // Between looks at a shader's file.
constexpr double kLongestTick = 0.25;

/// Draws frames while something changes, and sleeps otherwise.
class WindowLoop {
public:
    WindowLoop(const Request& request, Opened opened);
    void run();

private:
    void sleep();
    bool watchesShaderFile() const;
    void drawFrame();
    void deliverInput();
    void saveScreenshot(const Path& file);
    void keepToFrameCap(double frameStart) const;

    UiReport report_;
    Window window_;
    Input input_;
    Assets assets_;
    Renderer renderer_;
    FigureRenderer studio_;
    Settings settings_;
    Session session_;
    ui::Workspace workspace_;
    Keeper keeper_;
    ui::Interface interface_;
    int framesOwed_ = kSettlingFrames;
    double lastFrame_ = 0;
    double nextFrame_ = kInfinity;
    double restEnds_ = kInfinity;
};

void recordTimeSince(double start, std::deque<double>& milliseconds) {
    milliseconds.push_back(1000 * (glfwGetTime() - start));
    if (milliseconds.size() > ui::Workspace::kTimedFrames) milliseconds.pop_front();
}

bool namesFiles(const Scene& scene) {
    const auto hasModel = [](const Cell& cell) {
        return std::ranges::any_of(cell.scene.objects, [](const Object& object) { return !object.file.empty(); });
    };
    return std::ranges::any_of(layOut(scene, {1, 1}), hasModel);
}

/// What stands in the window while the first model loads, and stays if it cannot be read.
Opened placeholderFor(const Opened& opened) {
    return namesFiles(opened.scene) ? Opened{.scene = startupScene()} : opened;
}

WindowLoop::WindowLoop(const Request& request, Opened opened)
    : report_(pathFromUtf8(request.report)),
      window_(request.size, request.scale),
      input_(window_.handle()),
      studio_(assets_),
      session_(placeholderFor(opened)),
      workspace_{window_, session_, settings_, assets_, renderer_, studio_},
      keeper_(workspace_) {
    if (namesFiles(opened.scene)) {
        if (!standsAlone(opened.kind)) opened.kind = FileKind::Figure;  // It is the start of the work, not an edit.
        ui::load(workspace_, std::move(opened));
    } else if (!opened.file.empty()) {
        settings_.addRecent(opened.file);
    }
    keeper_.offerLeftWork();
}

bool WindowLoop::watchesShaderFile() const {
    return std::ranges::any_of(renderer_.cells(), [](const Cell& cell) {
        return cell.scene.shading.reflection == Reflection::Custom &&
               pathFromUtf8(cell.scene.shading.shader).is_absolute();
    });
}

void WindowLoop::sleep() {
    const bool visible = window_.framebufferSize().x > 0 && window_.framebufferSize().y > 0;
    double wake = std::min(keeper_.dueAt(), watchesShaderFile() ? glfwGetTime() + kWatchSeconds : kInfinity);
    if (visible) wake = framesOwed_ > 0 || input_.pending() ? 0 : std::min({wake, nextFrame_, restEnds_});
    if (wake == kInfinity) {
        glfwWaitEvents();
    } else if (const double seconds = wake - glfwGetTime(); seconds > 0) {
        glfwWaitEventsTimeout(seconds);
    } else {
        glfwPollEvents();
    }
}

void WindowLoop::deliverInput() {
    const Input::Delivery delivery = input_.deliver();
    if (delivery.focusLost) workspace_.keyboardMode = false;
    if (delivery.key) ui::pressKey(workspace_, *delivery.key);
    if (delivery.drop) ui::dropFiles(workspace_, delivery.drop->files, delivery.drop->place);
    ImGui::GetIO().ConfigFlags = ui::keysNavigate(workspace_) ? ImGuiConfigFlags_NavEnableKeyboard : 0;
}

void WindowLoop::saveScreenshot(const Path& file) {
    workspace_.attempt([&] {
        writeFileAtomically(file, encodePng(window_.screenshot(), formatScene(session_.scene, file.parent_path())));
        workspace_.notify(ui::Severity::Info, "Wrote " + toUtf8(file));
    });
    workspace_.needFrameIn(0);
}

void WindowLoop::keepToFrameCap(double frameStart) const {
    const int cap = session_.scene.display.frameCap;
    if (cap > 0) std::this_thread::sleep_for(std::chrono::duration<double>(frameStart + 1.0 / cap - glfwGetTime()));
}

void WindowLoop::drawFrame() {
    const double start = glfwGetTime();
    const double elapsed = start - std::exchange(lastFrame_, start);
    workspace_.nextFrameIn = kInfinity;
    deliverInput();
    session_.tick(workspace_.dialogs.empty() && !workspace_.task ? std::min(elapsed, kLongestTick) : 0);

    const float scale = ui::Interface::scaleFor(workspace_, window_.framebufferSize(), window_.displayScale());
    window_.setVsync(session_.scene.display.vsync);
    window_.beginFrame(elapsed, ui::applyTheme(settings_.theme, scale));
    const Path screenshotFile = std::exchange(workspace_.screenshotFile, {});
    interface_.show(workspace_);
    window_.endFrame(renderer_, workspace_.picture);
    if (!screenshotFile.empty()) saveScreenshot(screenshotFile);
    window_.swap();
    window_.setTitle(session_.title());
    input_.updateCursor();

    recordTimeSince(start, workspace_.frameMilliseconds);
    const bool animating = session_.moving() && workspace_.dialogs.empty();
    nextFrame_ = glfwGetTime() + (animating ? 0 : workspace_.nextFrameIn);
    keeper_.noteActivity(start);
    report_.write(workspace_);
    keepToFrameCap(start);
    recordTimeSince(start, workspace_.cappedMilliseconds);
}

void WindowLoop::run() {
    while (!window_.quitting()) {
        sleep();
        const double now = glfwGetTime();
        if (window_.takeCloseRequest() && workspace_.dialogs.size() < 2) ui::quit(workspace_);
        if (input_.pending()) restEnds_ = now + kRestSeconds;
        if (input_.pending() || now >= nextFrame_ || now >= restEnds_ ||
            (watchesShaderFile() && assets_.forgetChangedFiles())) {
            framesOwed_ = kSettlingFrames;
        }
        if (now >= restEnds_) restEnds_ = kInfinity;
        const ivec2 size = window_.framebufferSize();
        if (framesOwed_ > 0 && size.x > 0 && size.y > 0) {
            --framesOwed_;
            drawFrame();
        }
        keeper_.update(now);
    }
    keeper_.finish();
}

}  // namespace

void runWindow(const Request& request) {
    if (request.size) checkPictureSize(*request.size);
    Opened opened = openRequest(request);
    if (std::error_code ignored; opened.kind == FileKind::Model && !std::filesystem::exists(opened.file, ignored)) {
        fail("{}: there is no such file", toUtf8(opened.file));
    }
    WindowLoop(request, std::move(opened)).run();
}

}  // namespace shadelab
