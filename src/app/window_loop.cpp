#include "app/window_loop.hpp"
#include "base/error.hpp"
void shadelab::runWindow(const Request&) {
    fail("the window is not built yet");
}
