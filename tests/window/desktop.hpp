#pragma once

#include "base/image.hpp"
#include "base/json.hpp"
#include "support/temp_folder.hpp"

#include <sys/types.h>

#include <functional>

namespace shadelab {

/// A child process that is killed with its owner.
class Process {
public:
    explicit Process(std::vector<std::string> words);
    Process(const Process&) = delete;
    Process& operator=(const Process&) = delete;
    ~Process();

    /// Its exit status, or 128 and the signal.
    int wait();

private:
    pid_t id_ = 0;
};

/// A display of its own on which the real program runs, used through the mouse and the keyboard.
class Desktop {
public:
    Desktop();

    /// Kills the program if it is running.
    void start(const std::vector<std::string>& arguments = {});
    int waitForExit() { return program_->wait(); }

    /// What the window last wrote about itself.
    Json report() const;
    /// Throws, with the report, if it does not come true.
    Json waitUntil(const std::function<bool(const Json&)>& condition) const;
    /// Until the value at a JSON pointer, such as "/scene/layout", is that.
    Json waitFor(const std::string& pointer, const Json& value) const;
    /// Until the window has stopped drawing.
    Json settle() const;

    Rect landmark(const std::string& name) const;
    void click(ivec2 place) const;
    void click(const std::string& name) const;
    void controlClick(ivec2 place) const;
    void drag(ivec2 from, ivec2 to) const;
    void press(const std::string& keys) const;
    void type(const std::string& text) const;
    Image screenshot(Rect region) const;

    TempFolder folder;

private:
    void run(std::vector<std::string> words) const;

    std::string display_;
    std::optional<Process> server_, program_;
};

}  // namespace shadelab
