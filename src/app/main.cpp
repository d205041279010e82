#include "app/commands.hpp"
#include "app/window_loop.hpp"
#include "base/console.hpp"
#include "base/error.hpp"
#include "base/platform.hpp"

#include <cstdio>

namespace shadelab {
namespace {

void run(const Request& request) {
    switch (request.command) {
        case Command::Window: return runWindow(request);
        case Command::Render: return runRender(request);
        case Command::Probe: return runProbe(request);
        case Command::Info: return runInfo(request);
        case Command::Bench: return runBench(request);
        case Command::Lessons: return runLessons(request);
        case Command::Handout: return runHandout(request);
        case Command::Schema: return runSchema(request);
    }
}

ExitStatus report(const char* message) {
    platform::showFatalError(message);
    return ExitStatus::BadInput;
}

ExitStatus runCommandLine(int count, char** values) {
    try {
        const auto parsed = parseCommandLine(platform::arguments(count, values));
        if (const auto* status = std::get_if<ExitStatus>(&parsed)) return *status;
        const auto& request = std::get<Request>(parsed);
        if (request.command == Command::Window) platform::closeOwnConsole();
        run(request);
        return std::fflush(stdout) == 0 ? ExitStatus::Done : report("the result could not be written");
    } catch (const std::bad_alloc&) {
        return report("there is not enough memory for this");
    } catch (const std::exception& error) {
        return report(error.what());
    }
}

}  // namespace
}  // namespace shadelab

int main(int count, char** values) {
    shadelab::platform::keepFreedMemory();
    shadelab::platform::useUtf8Console();
    return static_cast<int>(shadelab::runCommandLine(count, values));
}
