#include "base/child_process.hpp"

#ifndef _WIN32

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>

extern "C" char** environ;  // macOS has no header for it.

namespace shadelab::platform {

std::unique_ptr<ChildProcess> ChildProcess::tryStart(std::vector<std::string> words) {
    std::vector<char*> pointers(words.size() + 1);
    for (std::size_t i = 0; i < words.size(); ++i) pointers[i] = words[i].data();
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) return nullptr;
    for (const int end : ends) fcntl(end, F_SETFD, FD_CLOEXEC);
    fcntl(ends[0], F_SETFL, O_NONBLOCK);

    posix_spawn_file_actions_t actions{};
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[1], STDOUT_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    pid_t id = 0;
    const bool started = posix_spawnp(&id, pointers[0], &actions, nullptr, pointers.data(), environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[1]);
    if (started) return std::unique_ptr<ChildProcess>(new ChildProcess(id, ends[0]));
    close(ends[0]);
    return nullptr;
}

ChildProcess::~ChildProcess() {
    if (!exitStatus_) {
        kill(id_, SIGKILL);
        waitpid(id_, nullptr, 0);
    }
    close(pipe_);
}

std::optional<int> ChildProcess::exitStatus() {
    if (exitStatus_) return exitStatus_;
    int status = 0;
    if (const pid_t ended = waitpid(id_, &status, WNOHANG); ended != 0) {
        exitStatus_ = ended == id_ && WIFEXITED(status) ? WEXITSTATUS(status) : -1;
    }
    std::array<char, 4096> block{};
    for (ssize_t size = 0; (size = read(pipe_, block.data(), block.size())) > 0;) output_.append(block.data(), size);
    return exitStatus_;
}

}  // namespace shadelab::platform

#endif
