#include "import/gltf_nodes.hpp"

#include "import/far_positions.hpp"
#include "import/gltf_accessor.hpp"
#include "import/model_limits.hpp"

#include <glm/gtc/quaternion.hpp>
#include <glm/gtc/type_ptr.hpp>

#include <algorithm>

namespace shadelab {
namespace {

/// `rotation` is a quaternion in glTF's order: x, y, z, w.
dmat4 compose(const dvec3& translation, const dvec4& rotation, const dvec3& scale) {
    const dmat3 turn = glm::mat3_cast(glm::normalize(glm::dquat(rotation.w, rotation.x, rotation.y, rotation.z)));
    return {dvec4(turn[0] * scale.x, 0), dvec4(turn[1] * scale.y, 0), dvec4(turn[2] * scale.z, 0),
            dvec4(translation, 1)};
}

/// A vector or matrix from its list of numbers.
template <typename Value>
Value fromList(const std::vector<double>& numbers, std::string_view key, Value value) {
    constexpr std::size_t kLength = sizeof(Value) / sizeof(double);
    if (numbers.empty()) return value;
    if (numbers.size() != kLength) fail("'{}' has {} numbers, and needs {}", key, numbers.size(), kLength);
    std::copy(numbers.begin(), numbers.end(), glm::value_ptr(value));
    return value;
}

dmat4 parentFromNode(const tinygltf::Node& node) {
    if (!node.matrix.empty()) return fromList(node.matrix, "matrix", dmat4(1));
    return compose(fromList(node.translation, "translation", dvec3(0)),
                   fromList(node.rotation, "rotation", dvec4(0, 0, 0, 1)), fromList(node.scale, "scale", dvec3(1)));
}

/// A file with no scene is a library, and shows every node that has no parent.
std::vector<int> rootNodes(const tinygltf::Model& model) {
    if (!model.scenes.empty()) return gltfItem(model.scenes, "scenes", std::max(model.defaultScene, 0)).nodes;
    std::vector<bool> isChild(model.nodes.size());
    for (const tinygltf::Node& node : model.nodes) {
        for (const int child : node.children) {
            gltfItem(model.nodes, "nodes", child);
            isChild[child] = true;
        }
    }
    std::vector<int> roots;
    for (std::size_t i = 0; i < isChild.size(); ++i) {
        if (!isChild[i]) roots.push_back(static_cast<int>(i));
    }
    if (roots.empty() && !isChild.empty()) fail("its nodes form a cycle: each is another's child");
    return roots;
}

class NodeWalk {
public:
    NodeWalk(GltfFile& file, ModelBuilder& builder)
        : file_(file), builder_(builder), isAncestor_(file.model().nodes.size()) {}

    GltfPlacements run() {
        queue(rootNodes(file_.model()), dmat4(1));
        while (!waiting_.empty()) {
            builder_.reportReading(1);
            const Visit next = waiting_.back();
            waiting_.pop_back();
            for (; ancestors_.size() > next.depth; ancestors_.pop_back()) isAncestor_[ancestors_.back()] = false;
            const tinygltf::Node& node = gltfItem(file_.model().nodes, "nodes", next.node);
            atPlace(fmt::format("nodes[{}]", next.node), [&] { visit(node, next); });
        }
        for (auto& [index, joints] : placements_.jointsOfSkin) {
            atPlace(fmt::format("skins[{}]", index),
                    [&, &matrices = joints, skin = index] { matrices = jointsOf(file_.skin(skin)); });
        }
        return std::move(placements_);
    }

private:
    struct Visit {
        int node = 0;
        std::size_t depth = 0;
        dmat4 worldFromParent{1};
    };

    /// Nodes that share children multiply, so visits are counted rather than nodes.
    void count(std::size_t visits) {
        if (visits > limits::kGltfItems - visits_) {
            fail("the scene has more than {} nodes and instances, the limit", limits::kGltfItems);
        }
        visits_ += visits;
    }

    void queue(const std::vector<int>& nodes, const dmat4& worldFromParent) {
        count(nodes.size());
        // Backwards, so that they come off the stack in the file's order.
        std::for_each(nodes.rbegin(), nodes.rend(), [&](int node) {
            waiting_.push_back({node, ancestors_.size(), worldFromParent});
        });
    }

    void visit(const tinygltf::Node& node, const Visit& at) {
        if (isAncestor_[at.node]) fail("it is its own ancestor; nodes must not form a cycle");
        if (at.depth >= limits::kGltfNodeDepth) fail("nodes nest deeper than {}, the limit", limits::kGltfNodeDepth);
        ancestors_.push_back(at.node);
        isAncestor_[at.node] = true;
        const dmat4 worldFromNode = at.worldFromParent * parentFromNode(node);
        worldFromNode_[at.node] = worldFromNode;
        if (node.mesh != -1) place(node, worldFromNode);
        queue(node.children, worldFromNode);
    }

    void place(const tinygltf::Node& node, const dmat4& worldFromNode) {
        const tinygltf::Mesh& mesh = gltfItem(file_.model().meshes, "meshes", node.mesh);
        std::vector<dmat4>& places =
            placements_.poses[{node.mesh, node.skin, node.weights.empty() ? mesh.weights : node.weights}];
        if (node.skin != -1) {
            placements_.jointsOfSkin.try_emplace(node.skin);
            return places.assign(1, dmat4(1));
        }
        const tinygltf::Value& lists =
            gltfMember(gltfExtension(node.extensions, "EXT_mesh_gpu_instancing"), "attributes");
        std::optional<std::size_t> instances;
        const auto list = [&](const std::string& name, int components) -> std::optional<GltfAccessor> {
            if (!lists.Has(name)) return std::nullopt;
            const GltfAccessor accessor(file_, gltfIndex(lists.Get(name)), components);
            instances = std::min(instances.value_or(accessor.count()), accessor.count());
            return accessor;
        };
        const auto translations = list("TRANSLATION", 3);
        const auto rotations = list("ROTATION", 4);
        const auto scales = list("SCALE", 3);
        count(instances.value_or(0));
        for (std::size_t i = 0; i < instances.value_or(1); ++i) {
            places.push_back(worldFromNode * compose(translations ? dvec3(translations->at(i)) : dvec3(0),
                                                     rotations ? rotations->at(i) : dvec4(0, 0, 0, 1),
                                                     scales ? dvec3(scales->at(i)) : dvec3(1)));
        }
    }

    /// In the pose that the nodes have, before any animation.
    std::vector<dmat4> jointsOf(const GltfFile::Skin& skin) {
        count(skin.joints.size());
        std::optional<GltfAccessor> jointFromMesh;
        if (skin.inverseBindMatrices != -1) jointFromMesh.emplace(file_, skin.inverseBindMatrices, 16);
        if (jointFromMesh && jointFromMesh->count() < skin.joints.size())
            fail("it has fewer inverse bind matrices than joints");
        std::vector<dmat4> matrices;
        for (const int joint : skin.joints) {
            if (!worldFromNode_.contains(joint)) fail("its joint nodes[{}] is not in the scene", joint);
            matrices.push_back(worldFromNode_[joint] *
                               (jointFromMesh ? jointFromMesh->matrixAt(matrices.size()) : dmat4(1)));
        }
        return matrices;
    }

    GltfFile& file_;
    ModelBuilder& builder_;
    GltfPlacements placements_;
    std::map<int, dmat4> worldFromNode_;
    std::vector<Visit> waiting_;
    std::vector<int> ancestors_;
    std::vector<bool> isAncestor_;
    std::size_t visits_ = 0;
};

}  // namespace

GltfPlacements placeGltfMeshes(GltfFile& file, ModelBuilder& builder) {
    GltfPlacements placements;
    if (file.model().nodes.empty()) {
        for (int i = 0; i < std::ssize(file.model().meshes); ++i)
            placements.poses[{i, -1, file.model().meshes[i].weights}] = {dmat4(1)};
        return placements;
    }
    placements = NodeWalk(file, builder).run();
    // A vertex is in single precision, so only a node can put a model far away and keep it exact.
    std::vector<dmat4*> matrices;
    for (auto& [pose, places] : placements.poses) {
        if (pose.skin != -1) continue;
        for (dmat4& matrix : places) matrices.push_back(&matrix);
    }
    for (auto& [skin, joints] : placements.jointsOfSkin) {
        for (dmat4& matrix : joints) matrices.push_back(&matrix);
    }
    std::vector<dvec3> translations(matrices.size());
    std::ranges::transform(matrices, translations.begin(), [](const dmat4* matrix) { return dvec3((*matrix)[3]); });
    placements.origin = originAmong(translations);
    for (dmat4* matrix : matrices) (*matrix)[3] -= dvec4(placements.origin, 0);
    return placements;
}

}  // namespace shadelab
