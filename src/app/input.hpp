#pragma once

#include "ui/actions.hpp"

#include <deque>
#include <variant>

struct GLFWwindow;
struct GLFWcursor;

namespace shadelab {

/// Carries GLFW's events to ImGui, in framebuffer pixels. They are queued and let through so that no frame holds both
/// the press and the release of a button, so a quick click is never lost, however slow the frames are.
class Input {
public:
    struct Drop {
        std::vector<Path> files;
        vec2 place;
    };
    /// What is for the interface rather than for ImGui.
    struct Delivery {
        std::optional<ui::KeyPress> key;
        std::optional<Drop> drop;
        bool focusLost = false;
    };

    explicit Input(GLFWwindow* window);
    Input(const Input&) = delete;
    Input& operator=(const Input&) = delete;
    ~Input();

    bool pending() const { return !events_.empty(); }
    Delivery deliver();
    /// Shows the cursor that ImGui asked for.
    void updateCursor();

private:
    struct Move {
        vec2 place;
    };
    struct Button {
        int button;
        bool down;
        int modifiers;
    };
    struct Wheel {
        vec2 amount;
    };
    struct Key {
        int key;
        int action;
        int modifiers;
    };
    struct Character {
        unsigned code;
    };
    struct FocusLost {};
    struct Redraw {};
    using Event = std::variant<Move, Button, Wheel, Key, Character, Drop, FocusLost, Redraw>;

    static void post(GLFWwindow* window, Event event);
    void listen();

    GLFWwindow* window_;
    std::deque<Event> events_;
    std::map<int, GLFWcursor*> cursors_;
    int cursor_ = ImGuiMouseCursor_Arrow;
};

}  // namespace shadelab
