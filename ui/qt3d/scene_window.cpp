#include "ui/qt3d/scene_window.h"

#include "ui/files/document_file.h"
#include "ui/files/files.h"
#include "ui/qt3d/scene_mesh.h"

#include <QGuiApplication>
#include <QLibrary>
#include <QOpenGLContext>
#include <QPlatformSurfaceEvent>
#include <Qt3DCore/QAspectEngine>
#include <Qt3DCore/QAttribute>
#include <Qt3DCore/QBuffer>
#include <Qt3DCore/QEntity>
#include <Qt3DCore/QGeometry>
#include <Qt3DRender/QBlendEquation>
#include <Qt3DRender/QBlendEquationArguments>
#include <Qt3DRender/QCamera>
#include <Qt3DRender/QCameraSelector>
#include <Qt3DRender/QClearBuffers>
#include <Qt3DRender/QCullFace>
#include <Qt3DRender/QEffect>
#include <Qt3DRender/QGeometryRenderer>
#include <Qt3DRender/QGraphicsApiFilter>
#include <Qt3DRender/QMaterial>
#include <Qt3DRender/QParameter>
#include <Qt3DRender/QRenderAspect>
#include <Qt3DRender/QRenderPass>
#include <Qt3DRender/QRenderSettings>
#include <Qt3DRender/QRenderStateSet>
#include <Qt3DRender/QRenderSurfaceSelector>
#include <Qt3DRender/QShaderProgram>
#include <Qt3DRender/QTechnique>
#include <Qt3DRender/QTexture>
#include <Qt3DRender/QTextureDataUpdate>
#include <Qt3DRender/QViewport>

namespace pitchsail {
namespace {

namespace Core3D = Qt3DCore;
namespace Render = Qt3DRender;

/// No depth buffer, as the parts come in order, and no multisampling, which software rendering cannot afford.
QSurfaceFormat surfaceFormat()
{
    QSurfaceFormat format;
    format.setRenderableType(QSurfaceFormat::OpenGL); // through EGL, Qt may otherwise choose OpenGL ES
    format.setVersion(3, 3);
    format.setProfile(QSurfaceFormat::CoreProfile);
    // Unasked, EGL gives 16 bits a pixel, which bands the colours, and which some compositors do not show at all.
    format.setRedBufferSize(8);
    format.setGreenBufferSize(8);
    format.setBlueBufferSize(8);
    format.setDepthBufferSize(0);
    format.setStencilBufferSize(0);
    format.setSamples(0);
    format.setSwapInterval(0); // waiting for the display would hold up the sliders
    return format;
}

Render::QMaterial *makeMaterial(const QList<Render::QParameter *> &parameters)
{
    loadAssets();
    auto *program = new Render::QShaderProgram;
    program->setVertexShaderCode(readFile(":/shaders/scene.vert", 1 << 20));
    program->setFragmentShaderCode(readFile(":/shaders/scene.frag", 1 << 20));
    auto *pass = new Render::QRenderPass;
    pass->setShaderProgram(program);
    auto *technique = new Render::QTechnique;
    technique->graphicsApiFilter()->setApi(Render::QGraphicsApiFilter::OpenGL);
    technique->graphicsApiFilter()->setProfile(Render::QGraphicsApiFilter::CoreProfile);
    technique->graphicsApiFilter()->setMajorVersion(3);
    technique->graphicsApiFilter()->setMinorVersion(3);
    technique->addRenderPass(pass);
    auto *effect = new Render::QEffect;
    effect->addTechnique(technique);
    auto *material = new Render::QMaterial;
    material->setEffect(effect);
    for (Render::QParameter *parameter : parameters)
        material->addParameter(parameter);
    return material;
}

void addBlending(Render::QRenderStateSet *states)
{
    using Blend = Render::QBlendEquationArguments;
    auto *premultiplied = new Blend;
    premultiplied->setSourceRgba(Blend::One);
    premultiplied->setDestinationRgba(Blend::OneMinusSourceAlpha);
    auto *bothSides = new Render::QCullFace;
    bothSides->setMode(Render::QCullFace::NoCulling);
    states->addRenderState(premultiplied);
    states->addRenderState(new Render::QBlendEquation);
    states->addRenderState(bothSides);
}

/// Debian's Wine lets OpenGL draw in a child window, but never shows it.
bool isUnderWine()
{
    return QGuiApplication::platformName() == "windows" && QLibrary::resolve("ntdll", "wine_get_version") != nullptr;
}

} // namespace

struct SceneWindow::Engine {
    SceneMesh mesh;
    Core3D::QAspectEngine aspects;
    Core3D::QEntity *root = new Core3D::QEntity;
    Render::QCamera *camera = new Render::QCamera(root);
    Core3D::QBuffer *buffer = new Core3D::QBuffer;
    Render::QGeometryRenderer *triangles = new Render::QGeometryRenderer;
    Render::QTexture2D *atlas = new Render::QTexture2D(root);
    Render::QParameter *pixelSize = new Render::QParameter("pixelSize", QVector2D());
    Render::QClearBuffers *clear = nullptr;
    QList<Core3D::QAttribute *> attributes;
    bool started = false;

    explicit Engine(QWindow *window)
    {
        auto *surface = new Render::QRenderSurfaceSelector;
        surface->setSurface(window);
        auto *cameraSelector = new Render::QCameraSelector(new Render::QViewport(surface));
        cameraSelector->setCamera(camera);
        clear = new Render::QClearBuffers(cameraSelector);
        clear->setBuffers(Render::QClearBuffers::ColorBuffer);
        addBlending(new Render::QRenderStateSet(clear));
        auto *settings = new Render::QRenderSettings;
        settings->setActiveFrameGraph(surface);
        settings->setRenderPolicy(Render::QRenderSettings::Always); // frames are asked for one by one
        root->addComponent(settings);

        atlas->setSize(SceneMesh::atlasSide, SceneMesh::atlasSide);
        atlas->setFormat(Render::QAbstractTexture::RGBA8_UNorm);
        auto *entity = new Core3D::QEntity(root);
        entity->addComponent(makeMaterial({pixelSize, new Render::QParameter("atlas", atlas)}));
        triangles->setGeometry(makeGeometry());

        entity->addComponent(triangles);

        aspects.setRunMode(Core3D::QAspectEngine::Manual);
        aspects.registerAspect(new Render::QRenderAspect);
    }

    ~Engine()
    {
        if (!started)
            delete root;
    }

    Core3D::QGeometry *makeGeometry()
    {
        auto *geometry = new Core3D::QGeometry;
        uint offset = 0;

        // Qt3D warns in every frame unless the position has its usual name.
        for (const auto &[name, size] : {std::pair("vertexPosition", 3U), std::pair("offset", 2U),
                                         std::pair("colour", 4U), std::pair("texel", 2U), std::pair("edge", 3U)}) {
            attributes << new Core3D::QAttribute(buffer, name, Core3D::QAttribute::Float, size, 0, offset,
                                                 sizeof(MeshVertex));
            geometry->addAttribute(attributes.last());
            offset += size * static_cast<uint>(sizeof(float));
        }
        return geometry;
    }

    void aim(const Projection &projection) const
    {
        // The camera stands inside the scene and sees behind itself too. From far off, Qt3D's floats aim it pixels
        // wide.
        constexpr float depth = 1000;
        const auto halfWidth = static_cast<float>(projection.box.width() / 2) / projection.scale;
        const auto halfHeight = static_cast<float>(projection.box.height() / 2) / projection.scale;
        const float shear = QVector3D::dotProduct(projection.up, projection.right);
        QMatrix4x4 lens;
        lens.ortho(-halfWidth, halfWidth, -halfHeight, halfHeight, -depth, depth);
        lens(1, 0) = shear / halfHeight;
        camera->lens()->setProjectionMatrix(lens);
        camera->setViewCenter(projection.centre);
        camera->setPosition(projection.centre + projection.eye);
        camera->setUpVector(projection.up - projection.right * shear);
    }

    void upload()
    {
        const int count = countOf(mesh.vertices());
        buffer->setData(QByteArray(reinterpret_cast<const char *>(mesh.vertices().data()),
                                   static_cast<qsizetype>(count * sizeof(MeshVertex))));
        for (Core3D::QAttribute *attribute : attributes)
            attribute->setCount(count);
        triangles->setVertexCount(count);
        for (const SceneMesh::Patch &patch : mesh.patches()) {
            QImage bytes = patch.image.convertToFormat(QImage::Format_RGBA8888_Premultiplied);
            bytes.reinterpretAsFormat(QImage::Format_RGBA8888); // or Qt3D would undo the premultiplying
            const auto data = Render::QTextureImageDataPtr::create();
            data->setImage(bytes);
            Render::QTextureDataUpdate update;
            update.setX(patch.place.x());
            update.setY(patch.place.y());
            update.setData(data);
            atlas->updateData(update);
        }
    }

    void draw()
    {
        if (!started) {
            started = true;
            aspects.setRootEntity(Core3D::QEntityPtr(root));
            // The first frames only load the shader and make the texture.
            aspects.processFrame();
            aspects.processFrame();
        }
        aspects.processFrame();
    }
};

bool openGlIsAvailable()
{
    static const bool available = [] {
        if (qEnvironmentVariableIsSet("PITCHSAIL_NO_OPENGL") || QGuiApplication::platformName() == "offscreen"
            || isUnderWine())
            return false;
        QOpenGLContext context;
        context.setFormat(surfaceFormat());
        return context.create() && !context.isOpenGLES() && context.format().version() >= std::pair(3, 3);
    }();
    return available;
}

SceneWindow::SceneWindow()
{
    // Qt3D's default renderer cannot use these shaders, and it makes its context in the default format.
    qputenv("QT3D_RENDERER", "opengl");
    QSurfaceFormat::setDefaultFormat(surfaceFormat());
    setSurfaceType(OpenGLSurface);
    setFormat(surfaceFormat());
    setFlags(flags() | Qt::WindowTransparentForInput | Qt::WindowDoesNotAcceptFocus);
    // Qt 6.4 ignores that flag on Wayland. There a mask sets only where input is taken, and an empty one means all.
    if (QGuiApplication::platformName().startsWith("wayland"))
        setMask(QRect(-2, -2, 1, 1));
    m_engine = std::make_unique<Engine>(this);
}

SceneWindow::~SceneWindow() = default;

void SceneWindow::showScene(const DrawList &list, const Style &style)
{
    const QSizeF pixels = list.projection.box.size() * devicePixelRatio();
    m_engine->mesh.build(list, style, devicePixelRatio());
    m_engine->upload();
    m_engine->aim(list.projection);
    m_engine->clear->setClearColor(style.theme->background);
    m_engine->pixelSize->setValue(
        QVector2D(static_cast<float>(2 / pixels.width()), static_cast<float>(-2 / pixels.height())));
    if (isExposed())
        m_engine->draw();
}

bool SceneWindow::event(QEvent *event)
{
    if (event->type() == QEvent::Expose && isExposed() && m_engine && !m_engine->mesh.vertices().empty())
        m_engine->draw();
    return QWindow::event(event);
}

} // namespace pitchsail
