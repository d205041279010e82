#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

namespace shadelab::platform {

/// Another program, started with no shell, whose standard output is collected. Not on Windows.
class ChildProcess {
public:
    /// The first word is looked for along PATH. Null when there is no such program.
    static std::unique_ptr<ChildProcess> tryStart(std::vector<std::string> words);
    ChildProcess(const ChildProcess&) = delete;
    ChildProcess& operator=(const ChildProcess&) = delete;
    /// Kills the program if it still runs.
    ~ChildProcess();

    /// Never blocks. Nothing while it runs, and -1 if a signal ended it.
    std::optional<int> exitStatus();
    const std::string& output() const { return output_; }

private:
    ChildProcess(int id, int pipe) : id_(id), pipe_(pipe) {}

    int id_;
    int pipe_;
    std::string output_;
    std::optional<int> exitStatus_;
};

}  // namespace shadelab::platform
