#include "ui/workspace.hpp"

#include "scene/overrides.hpp"

#include <algorithm>

namespace shadelab::ui {

const Scene& Workspace::shownScene() const {
    return cell < std::ssize(renderer.cells()) ? renderer.cells()[cell].scene : scene();
}

const ProbedView* Workspace::probe() const {
    return cell < std::ssize(probes) && probes[cell] ? &*probes[cell] : nullptr;
}

const Illumination& Workspace::spelledOut(const Explanation& surface) const {
    const bool atVertex = vertex && *vertex < std::ssize(surface.vertices) && surface.vertices[*vertex].light;
    return atVertex ? *surface.vertices[*vertex].light : surface.light;
}

const LightShare* Workspace::selectedShare(const Explanation& surface) const {
    const std::vector<LightShare>& shares = spelledOut(surface).lights;
    const auto found = std::ranges::find(shares, light, &LightShare::light);
    return found != shares.end() ? &*found : shares.empty() ? nullptr : &shares.front();
}

void Workspace::setForView(int view, const Address& address, const Value& value) {
    std::vector<View>& views = scene().views;
    if (layoutInForce(scene()) != Layout::Single && view < std::ssize(views) &&
        overridesPath(views[view], address.path())) {
        setOverride(views[view].overrides, makeOverride(address, value));
    } else if (address.existsIn(scene())) {
        address.set(scene(), value);
    }
}

void Workspace::notify(Severity severity, std::string text) {
    constexpr std::size_t kMostNotices = 3;
    constexpr std::size_t kLongest = 600;
    if (text.size() > kLongest) text = text.substr(0, text.rfind(' ', kLongest)).substr(0, kLongest) + " …";
    std::erase_if(notices, [&](const Notice& notice) { return notice.text == text; });
    notices.push_back({severity, std::move(text), ImGui::GetTime()});
    if (notices.size() > kMostNotices) notices.erase(notices.begin());
}

bool Workspace::attempt(const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const std::bad_alloc&) {
        notify(Severity::Error, "There is not enough memory for this.");
    } catch (const std::runtime_error& error) {
        notify(Severity::Error, error.what());
    }
    return false;
}

void Workspace::mark(const std::string& name) {
    if (ImGui::IsItemVisible()) landmarks[name] = {fromIm(ImGui::GetItemRectMin()), fromIm(ImGui::GetItemRectSize())};
}

bool overridesPath(const View& view, std::string_view path) {
    return std::ranges::any_of(view.overrides, [&](const Override& change) { return touches(change, path); });
}

}  // namespace shadelab::ui
