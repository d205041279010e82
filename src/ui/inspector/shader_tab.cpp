#include "base/text.hpp"
#include "render/variant.hpp"
#include "scene/comparisons.hpp"
#include "session/own_reflection.hpp"
#include "ui/inspector/inspector.hpp"
#include "ui/widgets/value_editor.hpp"
#include "ui/widgets/widgets.hpp"

#include <algorithm>

namespace shadelab::ui {
namespace {

void showLine(std::string_view line) {
    const std::size_t comment = std::min(line.find("//"), line.size());
    const bool mistake = line.find("// MISTAKE") != std::string_view::npos;
    const auto show = [](std::string_view words, Color color) {
        ImGui::PushStyleColor(ImGuiCol_Text, im(color));
        ImGui::TextUnformatted(words.data(), words.data() + words.size());
        ImGui::PopStyleColor();
    };
    show(line.substr(0, comment), mistake ? colors().error : line.starts_with('#') ? colors().dim : colors().text);
    ImGui::SameLine(0, 0);
    show(line.substr(comment), mistake ? colors().error : colors().good);
}

void showCode(const std::string& code) {
    ImGui::PushFont(codeFont());
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0, px(2)));
    ImGui::PushStyleColor(ImGuiCol_ChildBg, im(colors().raised));
    beginRegion("code", {0, 0}, ImGuiWindowFlags_HorizontalScrollbar);
    for (const std::string_view line : split(code, '\n')) showLine(line);
    ImGui::EndChild();
    ImGui::PopStyleColor();
    ImGui::PopStyleVar();
    ImGui::PopFont();
}

void showSource(const Lab& lab, const Renderer& renderer) {
    const World& world = lab.view().world;
    if (world.instances.empty()) return note("Nothing is drawn, so no shader runs.");
    const auto selected =
        std::ranges::find(world.instances, lab.selection.object(lab.view().scene).value_or(0), &Instance::object);
    const Instance& instance = selected != world.instances.end() ? *selected : world.instances.front();
    std::vector<GlslFile> files =
        sourceOf(variantFor(lab.view().scene, instance, renderer.customCode(lab.viewIndex()))).files;
    // The pair comes first and together, since the difference between the shading models is in how they share the work.
    files[1] = {files[0].name + " and " + files[1].name, files[0].text + "\n" + files[1].text};
    files.erase(files.begin());

    std::vector<std::string> names;
    names.reserve(files.size());
    for (const GlslFile& file : files) {
        names.push_back(escapeMarkup(file.name) + (file.text.find("// MISTAKE") != std::string::npos ? "  ⚠" : ""));
    }
    int& chosen = *ImGui::GetStateStorage()->GetIntRef(ImGui::GetID("file"));
    chosen =
        dropdown("file", names, chosen, widthLeft()).value_or(std::min(chosen, static_cast<int>(files.size()) - 1));
    showCode(files[chosen].text);
}

void showLineNumbers(vec2 corner, int lines) {
    for (int line = 0; line < lines; ++line) {
        const vec2 at =
            corner + vec2(0, ImGui::GetStyle().FramePadding.y + static_cast<float>(line) * ImGui::GetFontSize());
        drawList().AddText(im(at), im(colors().dim), fmt::format("{:2}", line + 1).c_str());
    }
}

/// The field is as large as its text and the region around it scrolls, so that the line numbers move with it.
bool editCode(std::string& code, float height) {
    const std::vector<std::string_view> lines = split(code, '\n');
    ImGui::PushFont(codeFont());
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(0, 0));
    beginRegion("editor", {0, height});
    showLineNumbers(cursor(), static_cast<int>(lines.size()));
    ImGui::SetCursorPosX(px(lines.size() < 100 ? 20 : 28));
    ImGui::PushStyleColor(ImGuiCol_FrameBg, im(colors().raised));
    const float fieldHeight = std::max(height, static_cast<float>(lines.size() + 3) * ImGui::GetFontSize());
    const bool changed = textArea("##code", code, {widthLeft(), fieldHeight}, ImGuiInputTextFlags_AllowTabInput);
    ImGui::PopStyleColor();
    ImGui::EndChild();
    ImGui::PopStyleVar();
    ImGui::PopFont();
    return changed;
}

void showEditor(Lab& lab, Files& files, const LoadedView& view, const std::string& error) {
    const Address shader = addressOf("shading.shader");
    const float width = (widthLeft() - 2 * ImGui::GetStyle().ItemSpacing.x) / 3;
    if (Value example = view.scene.shading.shader; editValue(*shader.parameter, example, width)) {
        useExample(lab, std::get<std::string>(example));
    }
    tooltip("Start again from an example");
    ImGui::SameLine();
    if (button("file", "Use a file…", Emphasis::Normal, width)) files.chooseFor(shader);
    tooltip("A GLSL file is read again whenever you save it");
    ImGui::SameLine();
    const bool grading = lab.scene().layout == Layout::Difference;
    if (button("grade", "Difference", grading ? Emphasis::Accent : Emphasis::Normal, width)) toggleGrading(lab);
    tooltip("Shows where your function differs from the built-in one");

    std::string code = view.custom.text;
    if (editCode(code, std::max(ImGui::GetContentRegionAvail().y - px(110), px(110)))) setOwnCode(lab, code);
    mark("shader editor");
    show(verdictOnCode(style(), view, error));
}

}  // namespace

void showShaderTab(Lab& lab, Files& files, const Renderer& renderer) {
    const LoadedView* custom = ownReflectionView(lab);
    bool& reading = *ImGui::GetStateStorage()->GetBoolRef(ImGui::GetID("reading"));
    const bool editing = custom != nullptr && !reading;
    const std::vector<std::string> modes{"GLSL in force", "Your own reflection"};
    const auto pressed = segmented("mode", modes, editing ? 1 : 0, widthLeft());
    mark("shader mode");
    if (pressed) reading = *pressed == 0;
    if (pressed == 1 && custom == nullptr) startOwnReflection(lab);
    editing ? showEditor(lab, files, *custom, renderer.shaderError()) : showSource(lab, renderer);
}

}  // namespace shadelab::ui
