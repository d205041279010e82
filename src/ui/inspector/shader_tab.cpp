#include "base/text.hpp"
#include "render/variant.hpp"
#include "scene/comparisons.hpp"
#include "ui/file_actions.hpp"
#include "ui/inspector/inspector.hpp"
#include "ui/widgets/value_editor.hpp"
#include "ui/widgets/widgets.hpp"

#include <algorithm>

namespace shadelab::ui {
namespace {

void showLine(std::string_view line) {
    const std::size_t comment = std::min(line.find("//"), line.size());
    const bool mistake = line.find("// MISTAKE") != std::string_view::npos;
    const auto show = [](std::string_view text, ImU32 color) {
        ImGui::PushStyleColor(ImGuiCol_Text, color);
        ImGui::TextUnformatted(text.data(), text.data() + text.size());
        ImGui::PopStyleColor();
    };
    show(line.substr(0, comment), mistake ? colors().error : line.starts_with('#') ? colors().dim : colors().text);
    ImGui::SameLine(0, 0);
    show(line.substr(comment), mistake ? colors().error : colors().good);
}

void showCode(const std::string& code) {
    ImGui::PushFont(theme().code);
    ImGui::PushStyleVar(ImGuiStyleVar_ItemSpacing, ImVec2(0, px(2)));
    ImGui::PushStyleColor(ImGuiCol_ChildBg, colors().raised);
    beginRegion("code", {0, 0}, ImGuiWindowFlags_HorizontalScrollbar);
    for (const std::string_view line : split(code, '\n')) showLine(line);
    ImGui::EndChild();
    ImGui::PopStyleColor();
    ImGui::PopStyleVar();
    ImGui::PopFont();
}

void showSource(Workspace& workspace) {
    const World& world = workspace.renderer.world(workspace.cell);
    if (world.instances.empty()) return note("Nothing is drawn, so no shader runs.");
    const auto selected = std::ranges::find(world.instances, workspace.object, &Instance::object);
    const Instance& instance = selected != world.instances.end() ? *selected : world.instances.front();
    std::vector<GlslFile> files =
        sourceOf(variantFor(workspace.shownScene(), instance, workspace.renderer.customCode(workspace.cell))).files;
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
        drawList().AddText(im(at), colors().dim, fmt::format("{:2}", line + 1).c_str());
    }
}

/// The field is as large as its text and the region around it scrolls, so that the line numbers move with it.
bool editCode(std::string& code, float height) {
    const std::vector<std::string_view> lines = split(code, '\n');
    ImGui::PushFont(theme().code);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowPadding, ImVec2(0, 0));
    beginRegion("editor", {0, height});
    showLineNumbers(cursor(), static_cast<int>(lines.size()));
    ImGui::SetCursorPosX(px(lines.size() < 100 ? 20 : 28));
    ImGui::PushStyleColor(ImGuiCol_FrameBg, colors().raised);
    const float fieldHeight = std::max(height, static_cast<float>(lines.size() + 3) * ImGui::GetFontSize());
    const bool changed = textArea("##code", code, {widthLeft(), fieldHeight}, ImGuiInputTextFlags_AllowTabInput);
    ImGui::PopStyleColor();
    ImGui::EndChild();
    ImGui::PopStyleVar();
    ImGui::PopFont();
    return changed;
}

void showEditor(Workspace& workspace, const Cell& cell) {
    const Address shader = addressOf("shading.shader");
    const Address inlineCode = addressOf("shading.code");
    const Shading& shading = cell.scene.shading;
    const float width = (widthLeft() - 2 * ImGui::GetStyle().ItemSpacing.x) / 3;
    if (Value example = shading.shader; editValue(*shader.parameter, example, width)) {
        workspace.setForView(cell.view, shader, example);
        workspace.setForView(cell.view, inlineCode, std::string());
    }
    tooltip("Start again from an example");
    ImGui::SameLine();
    if (button("file", "Use a file…", Emphasis::Normal, width)) chooseFileFor(workspace, shader);
    tooltip("A GLSL file is read again whenever you save it");
    ImGui::SameLine();
    Layout& layout = workspace.scene().layout;
    if (button("grade", "Difference", layout == Layout::Difference ? Emphasis::Accent : Emphasis::Normal, width)) {
        layout = layout == Layout::Difference ? Layout::Grid : Layout::Difference;
        if (workspace.scene().views.size() < 2) showCustomBesideBuiltIn(workspace.scene());
    }
    tooltip("Shows where your function differs from the built-in one");

    std::string code = workspace.assets.load(cell.scene, {1, 1}).views.front().custom.text;
    if (editCode(code, std::max(ImGui::GetContentRegionAvail().y - px(110), px(110)))) {
        workspace.setForView(cell.view, inlineCode, code.empty() ? "\n" : code);
    }
    workspace.mark("shader editor");
    if (const std::string& error = workspace.renderer.shaderError(); !error.empty()) {
        RichText(TextSize::Small)
            .plain(error, colors().error)
            .plain("\nThe picture keeps the last code that compiled.", colors().dim)
            .show();
    } else {
        RichText(TextSize::Small).plain("✓ It compiles, and is saved with the scene.", colors().good).show();
        note(
            "N, L and V are unit vectors. The material m has kd, ks, n, Od and Os. Return the diffuse and the specular "
            "part; each light multiplies them.");
    }
}

}  // namespace

void showShaderTab(Workspace& workspace) {
    const std::vector<Cell>& cells = workspace.renderer.cells();
    const auto isCustom = [](const Cell& cell) { return cell.scene.shading.reflection == Reflection::Custom; };
    const auto custom =
        isCustom(cells[workspace.cell]) ? cells.begin() + workspace.cell : std::ranges::find_if(cells, isCustom);
    bool& reading = *ImGui::GetStateStorage()->GetBoolRef(ImGui::GetID("reading"));
    const bool editing = custom != cells.end() && !reading;

    const std::vector<std::string> modes{"GLSL in force", "Your own reflection"};
    const auto pressed = segmented("mode", modes, editing ? 1 : 0, widthLeft());
    workspace.mark("shader mode");
    if (pressed) reading = *pressed == 0;
    if (pressed == 1 && custom == cells.end()) {
        Shading& shading = workspace.scene().shading;
        if (shading.code.empty() && shading.shader == Shading{}.shader) shading.shader = "phong";
        showCustomBesideBuiltIn(workspace.scene());
    }
    editing ? showEditor(workspace, *custom) : showSource(workspace);
}

}  // namespace shadelab::ui
