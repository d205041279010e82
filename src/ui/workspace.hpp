#pragma once

#include "figures/figure.hpp"
#include "probe/verdict.hpp"
#include "render/renderer.hpp"
#include "scene/parameter.hpp"
#include "session/session.hpp"
#include "session/settings.hpp"
#include "session/task.hpp"
#include "ui/widgets/imgui_support.hpp"

#include <deque>

namespace shadelab::ui {

/// What the interface needs from the window around it.
class Host {
public:
    virtual ~Host() = default;
    /// It lasts as long as the window.
    virtual ImTextureID makeTexture(const Image& image) = 0;
    virtual void setFullscreen(bool fullscreen) = 0;
    virtual void quit() = 0;
};

struct Workspace;

class Dialog {
public:
    virtual ~Dialog() = default;
    /// At 100% scale.
    virtual float width() const { return 460; }
    /// Returns false to close.
    virtual bool show(Workspace& workspace) = 0;
};

/// Enter or Esc, pressed for the dialog that is showing. The typed ones were pressed in a text field.
enum class DialogKey { None, Accept, AcceptTyped, Cancel, CancelTyped };

enum class Severity { Info, Warning, Error };

struct Notice {
    Severity severity = Severity::Info;
    std::string text;
    double since = 0;
};

enum class InspectorTab { Probe, Plots, Pixels, Shader };

/// The probe, as one view sees it.
struct ProbedView {
    ivec2 pixel{0};
    bool visible = true;
    PixelReport report;  ///< Always with a surface.
};

/// The state that the window's parts share.
struct Workspace {
    static constexpr std::size_t kTimedFrames = 120;

    Host& host;
    Session& session;
    Settings& settings;
    Assets& assets;
    Renderer& renderer;      ///< Holds the picture.
    FigureRenderer& studio;  ///< For exports, thumbnails and measurements.

    // What is selected.
    int light = 0;
    int object = 0;
    std::optional<int> part;  ///< One of the object's materials, or all of them.
    int cell = 0;             ///< The view that the equation and the inspector describe.

    // The probe and the inspector.
    std::optional<Anchor> anchor;
    std::vector<std::optional<ProbedView>> probes;  ///< By cell.
    std::optional<int> vertex;                      ///< Under Gouraud shading, the one whose lighting is spelt out.
    std::optional<InspectorTab> inspector;
    Plot plot = Plot::Row;
    double row = 0.5;                     ///< Of the row plot, from the top, when there is no probe.
    std::optional<dvec3> magnifiedPoint;  ///< Set by a lesson's step.
    dvec2 magnifiedPlace{0.5};            ///< Otherwise, from 0 to 1 in the view.
    bool magnifierHeld = false;           ///< It follows the mouse until a click holds it.
    int magnifiedAcross = 9;

    // The window.
    Rect picture;
    bool panelOpen = true;
    bool presenting = false;
    bool keyboardMode = false;  ///< The arrow keys move between controls.
    std::vector<Notice> notices;
    std::deque<std::unique_ptr<Dialog>> dialogs;  ///< The first is showing.
    DialogKey dialogKey = DialogKey::None;
    bool dialogHasPopup = false;  ///< A list is open in it, and takes Enter and Esc.
    std::unique_ptr<Task> task;
    std::map<int, ImTextureID> thumbnails;
    Path screenshotFile;  ///< Where to save the window, once the dialog that named it has gone.
    std::deque<double> frameMilliseconds;
    std::deque<double> cappedMilliseconds;  ///< The same frames, with the wait that a frame cap adds.
    std::map<std::string, Rect> landmarks;  ///< Where things were drawn in this frame, for the window's tests.
    double nextFrameIn = kInfinity;         ///< Seconds until a frame is needed though nothing happens.

    Scene& scene() const { return session.scene; }
    /// The scene as the selected view shows it.
    const Scene& shownScene() const;
    const ProbedView* probe() const;
    /// The lighting at the selected vertex, or else at the pixel.
    const Illumination& spelledOut(const Explanation& surface) const;
    /// The selected light's share there; null when it is off.
    const LightShare* selectedShare(const Explanation& surface) const;

    /// Sets a value in the scene, or in the view if that overrides it.
    void setForView(int view, const Address& address, const Value& value);
    void notify(Severity severity, std::string text);
    /// Runs it, and turns its failure into a notice. Says whether it worked.
    bool attempt(const std::function<void()>& work);
    void needFrameIn(double seconds) { nextFrameIn = std::min(nextFrameIn, seconds); }
    /// Records where the last item is.
    void mark(const std::string& name);
};

bool overridesPath(const View& view, std::string_view path);

}  // namespace shadelab::ui
