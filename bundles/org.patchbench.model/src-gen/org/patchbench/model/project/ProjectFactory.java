/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;

import org.eclipse.emf.ecore.impl.EFactoryImpl;

import org.eclipse.emf.ecore.plugin.EcorePlugin;

import org.patchbench.core.quantity.Expression;
import org.patchbench.core.quantity.Kind;

/**
 * <!-- begin-user-doc -->
 * The <b>Factory</b> for the model.
 * It provides a create method for each non-abstract class of the model.
 * <!-- end-user-doc -->
 * @see org.patchbench.model.project.ProjectPackage
 * @generated
 */
public class ProjectFactory extends EFactoryImpl {
	/**
	 * The singleton instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final ProjectFactory eINSTANCE = init();

	/**
	 * Creates the default factory implementation.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static ProjectFactory init() {
		try {
			ProjectFactory theProjectFactory = (ProjectFactory)EPackage.Registry.INSTANCE.getEFactory(ProjectPackage.eNS_URI);
			if (theProjectFactory != null) {
				return theProjectFactory;
			}
		}
		catch (Exception exception) {
			EcorePlugin.INSTANCE.log(exception);
		}
		return new ProjectFactory();
	}

	/**
	 * Creates an instance of the factory.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ProjectFactory() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public EObject create(EClass eClass) {
		switch (eClass.getClassifierID()) {
			case ProjectPackage.PROJECT: return createProject();
			case ProjectPackage.VARIABLE: return createVariable();
			case ProjectPackage.SUBSTRATE: return createSubstrate();
			case ProjectPackage.DIELECTRIC_POINT: return createDielectricPoint();
			case ProjectPackage.ANTENNA: return createAntenna();
			case ProjectPackage.RECTANGLE: return createRectangle();
			case ProjectPackage.CIRCLE: return createCircle();
			case ProjectPackage.TRIANGLE: return createTriangle();
			case ProjectPackage.ANNULAR_RING: return createAnnularRing();
			case ProjectPackage.SHORTED: return createShorted();
			case ProjectPackage.USLOT: return createUSlot();
			case ProjectPackage.POLYGON: return createPolygon();
			case ProjectPackage.HOLE: return createHole();
			case ProjectPackage.VERTEX: return createVertex();
			case ProjectPackage.PROBE: return createProbe();
			case ProjectPackage.LINE: return createLine();
			case ProjectPackage.TRANSFORMER: return createTransformer();
			case ProjectPackage.APERTURE: return createAperture();
			case ProjectPackage.PIN: return createPin();
			case ProjectPackage.NEIGHBOUR: return createNeighbour();
			case ProjectPackage.COVER: return createCover();
			case ProjectPackage.BOARD: return createBoard();
			case ProjectPackage.SWEEP: return createSweep();
			case ProjectPackage.MEASURED_BOARD: return createMeasuredBoard();
			case ProjectPackage.PATTERN_RECORD: return createPatternRecord();
			case ProjectPackage.CUT_RECORD: return createCutRecord();
			case ProjectPackage.REQUIRED_BAND: return createRequiredBand();
			case ProjectPackage.REQUIREMENT_SET: return createRequirementSet();
			case ProjectPackage.VARIATION: return createVariation();
			case ProjectPackage.SWEEP_STUDY: return createSweepStudy();
			case ProjectPackage.OPTIMISER_STUDY: return createOptimiserStudy();
			case ProjectPackage.TOLERANCE_STUDY: return createToleranceStudy();
			case ProjectPackage.ARRAY: return createArray();
			case ProjectPackage.LINEAR_LATTICE: return createLinearLattice();
			case ProjectPackage.RECTANGULAR_LATTICE: return createRectangularLattice();
			case ProjectPackage.TRIANGULAR_LATTICE: return createTriangularLattice();
			case ProjectPackage.CIRCULAR_LATTICE: return createCircularLattice();
			case ProjectPackage.TABLE_LATTICE: return createTableLattice();
			case ProjectPackage.POSITION: return createPosition();
			case ProjectPackage.UNIFORM_TAPER: return createUniformTaper();
			case ProjectPackage.CHEBYSHEV_TAPER: return createChebyshevTaper();
			case ProjectPackage.TAYLOR_TAPER: return createTaylorTaper();
			case ProjectPackage.CUSTOM_TAPER: return createCustomTaper();
			case ProjectPackage.STEERING: return createSteering();
			case ProjectPackage.SEPARATE_PORTS: return createSeparatePorts();
			case ProjectPackage.CORPORATE_NETWORK: return createCorporateNetwork();
			case ProjectPackage.SERIES_NETWORK: return createSeriesNetwork();
			case ProjectPackage.COMB_NETWORK: return createCombNetwork();
			case ProjectPackage.MATCHER: return createMatcher();
			case ProjectPackage.BACKING: return createBacking();
			case ProjectPackage.FEED_THROUGH: return createFeedThrough();
			case ProjectPackage.ARRAY_BOARD: return createArrayBoard();
			case ProjectPackage.DRAWN_LAYOUT: return createDrawnLayout();
			case ProjectPackage.COPPER_LAYER: return createCopperLayer();
			case ProjectPackage.DIELECTRIC_LAYER: return createDielectricLayer();
			case ProjectPackage.AIR_LAYER: return createAirLayer();
			case ProjectPackage.COVER_LAYER: return createCoverLayer();
			case ProjectPackage.DRAWN_RECTANGLE: return createDrawnRectangle();
			case ProjectPackage.DRAWN_CIRCLE: return createDrawnCircle();
			case ProjectPackage.DRAWN_ELLIPSE: return createDrawnEllipse();
			case ProjectPackage.DRAWN_POLYGON: return createDrawnPolygon();
			case ProjectPackage.DRAWN_PATH: return createDrawnPath();
			case ProjectPackage.SHAPE_GROUP: return createShapeGroup();
			case ProjectPackage.DRAWN_POINT: return createDrawnPoint();
			case ProjectPackage.DRAWN_VIA: return createDrawnVia();
			case ProjectPackage.VIA_FENCE: return createViaFence();
			case ProjectPackage.DRAWN_WALL: return createDrawnWall();
			case ProjectPackage.DRAWN_PART: return createDrawnPart();
			case ProjectPackage.MOUNTING_HOLE: return createMountingHole();
			case ProjectPackage.PROBE_PORT: return createProbePort();
			case ProjectPackage.LINE_PORT: return createLinePort();
			case ProjectPackage.GAP_PORT: return createGapPort();
			case ProjectPackage.DRAWN_BOARD: return createDrawnBoard();
			case ProjectPackage.PORT_DRIVE: return createPortDrive();
			case ProjectPackage.RADAR_PORTS: return createRadarPorts();
			case ProjectPackage.PORT_SOURCE: return createPortSource();
			case ProjectPackage.HYBRID_COUPLER: return createHybridCoupler();
			case ProjectPackage.PORT_TERMINATION: return createPortTermination();
			case ProjectPackage.MATCHING_NETWORK: return createMatchingNetwork();
			case ProjectPackage.SERIES_PART: return createSeriesPart();
			case ProjectPackage.SHUNT_PART: return createShuntPart();
			default:
				throw new IllegalArgumentException("The class '" + eClass.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object createFromString(EDataType eDataType, String initialValue) {
		switch (eDataType.getClassifierID()) {
			case ProjectPackage.CHIP_PACKAGE:
				return createChipPackageFromString(eDataType, initialValue);
			case ProjectPackage.MIRROR:
				return createMirrorFromString(eDataType, initialValue);
			case ProjectPackage.SEQUENTIAL_ROTATION:
				return createSequentialRotationFromString(eDataType, initialValue);
			case ProjectPackage.ARRAY_GROUND:
				return createArrayGroundFromString(eDataType, initialValue);
			case ProjectPackage.RADAR_CENTRES:
				return createRadarCentresFromString(eDataType, initialValue);
			case ProjectPackage.AXIS:
				return createAxisFromString(eDataType, initialValue);
			case ProjectPackage.SENSE:
				return createSenseFromString(eDataType, initialValue);
			case ProjectPackage.STUDY_SOLVER:
				return createStudySolverFromString(eDataType, initialValue);
			case ProjectPackage.CUT_PLANE:
				return createCutPlaneFromString(eDataType, initialValue);
			case ProjectPackage.DISTRIBUTION:
				return createDistributionFromString(eDataType, initialValue);
			case ProjectPackage.CONDUCTOR:
				return createConductorFromString(eDataType, initialValue);
			case ProjectPackage.FINISH:
				return createFinishFromString(eDataType, initialValue);
			case ProjectPackage.LENGTH:
				return createLengthFromString(eDataType, initialValue);
			case ProjectPackage.FREQUENCY:
				return createFrequencyFromString(eDataType, initialValue);
			case ProjectPackage.IMPEDANCE:
				return createImpedanceFromString(eDataType, initialValue);
			case ProjectPackage.INDUCTANCE:
				return createInductanceFromString(eDataType, initialValue);
			case ProjectPackage.CAPACITANCE:
				return createCapacitanceFromString(eDataType, initialValue);
			case ProjectPackage.CONDUCTIVITY:
				return createConductivityFromString(eDataType, initialValue);
			case ProjectPackage.RATIO:
				return createRatioFromString(eDataType, initialValue);
			case ProjectPackage.COUNT:
				return createCountFromString(eDataType, initialValue);
			case ProjectPackage.ANGLE:
				return createAngleFromString(eDataType, initialValue);
			case ProjectPackage.LEVEL:
				return createLevelFromString(eDataType, initialValue);
			case ProjectPackage.VALUE:
				return createValueFromString(eDataType, initialValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String convertToString(EDataType eDataType, Object instanceValue) {
		switch (eDataType.getClassifierID()) {
			case ProjectPackage.CHIP_PACKAGE:
				return convertChipPackageToString(eDataType, instanceValue);
			case ProjectPackage.MIRROR:
				return convertMirrorToString(eDataType, instanceValue);
			case ProjectPackage.SEQUENTIAL_ROTATION:
				return convertSequentialRotationToString(eDataType, instanceValue);
			case ProjectPackage.ARRAY_GROUND:
				return convertArrayGroundToString(eDataType, instanceValue);
			case ProjectPackage.RADAR_CENTRES:
				return convertRadarCentresToString(eDataType, instanceValue);
			case ProjectPackage.AXIS:
				return convertAxisToString(eDataType, instanceValue);
			case ProjectPackage.SENSE:
				return convertSenseToString(eDataType, instanceValue);
			case ProjectPackage.STUDY_SOLVER:
				return convertStudySolverToString(eDataType, instanceValue);
			case ProjectPackage.CUT_PLANE:
				return convertCutPlaneToString(eDataType, instanceValue);
			case ProjectPackage.DISTRIBUTION:
				return convertDistributionToString(eDataType, instanceValue);
			case ProjectPackage.CONDUCTOR:
				return convertConductorToString(eDataType, instanceValue);
			case ProjectPackage.FINISH:
				return convertFinishToString(eDataType, instanceValue);
			case ProjectPackage.LENGTH:
				return convertLengthToString(eDataType, instanceValue);
			case ProjectPackage.FREQUENCY:
				return convertFrequencyToString(eDataType, instanceValue);
			case ProjectPackage.IMPEDANCE:
				return convertImpedanceToString(eDataType, instanceValue);
			case ProjectPackage.INDUCTANCE:
				return convertInductanceToString(eDataType, instanceValue);
			case ProjectPackage.CAPACITANCE:
				return convertCapacitanceToString(eDataType, instanceValue);
			case ProjectPackage.CONDUCTIVITY:
				return convertConductivityToString(eDataType, instanceValue);
			case ProjectPackage.RATIO:
				return convertRatioToString(eDataType, instanceValue);
			case ProjectPackage.COUNT:
				return convertCountToString(eDataType, instanceValue);
			case ProjectPackage.ANGLE:
				return convertAngleToString(eDataType, instanceValue);
			case ProjectPackage.LEVEL:
				return convertLevelToString(eDataType, instanceValue);
			case ProjectPackage.VALUE:
				return convertValueToString(eDataType, instanceValue);
			default:
				throw new IllegalArgumentException("The datatype '" + eDataType.getName() + "' is not a valid classifier");
		}
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Project createProject() {
		Project project = new Project();
		return project;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Variable createVariable() {
		Variable variable = new Variable();
		return variable;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Substrate createSubstrate() {
		Substrate substrate = new Substrate();
		return substrate;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DielectricPoint createDielectricPoint() {
		DielectricPoint dielectricPoint = new DielectricPoint();
		return dielectricPoint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Antenna createAntenna() {
		Antenna antenna = new Antenna();
		return antenna;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Rectangle createRectangle() {
		Rectangle rectangle = new Rectangle();
		return rectangle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Circle createCircle() {
		Circle circle = new Circle();
		return circle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Triangle createTriangle() {
		Triangle triangle = new Triangle();
		return triangle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public AnnularRing createAnnularRing() {
		AnnularRing annularRing = new AnnularRing();
		return annularRing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Shorted createShorted() {
		Shorted shorted = new Shorted();
		return shorted;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public USlot createUSlot() {
		USlot uSlot = new USlot();
		return uSlot;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Polygon createPolygon() {
		Polygon polygon = new Polygon();
		return polygon;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Hole createHole() {
		Hole hole = new Hole();
		return hole;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Vertex createVertex() {
		Vertex vertex = new Vertex();
		return vertex;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Probe createProbe() {
		Probe probe = new Probe();
		return probe;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Line createLine() {
		Line line = new Line();
		return line;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Transformer createTransformer() {
		Transformer transformer = new Transformer();
		return transformer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Aperture createAperture() {
		Aperture aperture = new Aperture();
		return aperture;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Pin createPin() {
		Pin pin = new Pin();
		return pin;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Neighbour createNeighbour() {
		Neighbour neighbour = new Neighbour();
		return neighbour;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Cover createCover() {
		Cover cover = new Cover();
		return cover;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Board createBoard() {
		Board board = new Board();
		return board;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Sweep createSweep() {
		Sweep sweep = new Sweep();
		return sweep;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public MeasuredBoard createMeasuredBoard() {
		MeasuredBoard measuredBoard = new MeasuredBoard();
		return measuredBoard;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PatternRecord createPatternRecord() {
		PatternRecord patternRecord = new PatternRecord();
		return patternRecord;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CutRecord createCutRecord() {
		CutRecord cutRecord = new CutRecord();
		return cutRecord;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public RequiredBand createRequiredBand() {
		RequiredBand requiredBand = new RequiredBand();
		return requiredBand;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public RequirementSet createRequirementSet() {
		RequirementSet requirementSet = new RequirementSet();
		return requirementSet;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Variation createVariation() {
		Variation variation = new Variation();
		return variation;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SweepStudy createSweepStudy() {
		SweepStudy sweepStudy = new SweepStudy();
		return sweepStudy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public OptimiserStudy createOptimiserStudy() {
		OptimiserStudy optimiserStudy = new OptimiserStudy();
		return optimiserStudy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ToleranceStudy createToleranceStudy() {
		ToleranceStudy toleranceStudy = new ToleranceStudy();
		return toleranceStudy;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Array createArray() {
		Array array = new Array();
		return array;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LinearLattice createLinearLattice() {
		LinearLattice linearLattice = new LinearLattice();
		return linearLattice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public RectangularLattice createRectangularLattice() {
		RectangularLattice rectangularLattice = new RectangularLattice();
		return rectangularLattice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public TriangularLattice createTriangularLattice() {
		TriangularLattice triangularLattice = new TriangularLattice();
		return triangularLattice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CircularLattice createCircularLattice() {
		CircularLattice circularLattice = new CircularLattice();
		return circularLattice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public TableLattice createTableLattice() {
		TableLattice tableLattice = new TableLattice();
		return tableLattice;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Position createPosition() {
		Position position = new Position();
		return position;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public UniformTaper createUniformTaper() {
		UniformTaper uniformTaper = new UniformTaper();
		return uniformTaper;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ChebyshevTaper createChebyshevTaper() {
		ChebyshevTaper chebyshevTaper = new ChebyshevTaper();
		return chebyshevTaper;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public TaylorTaper createTaylorTaper() {
		TaylorTaper taylorTaper = new TaylorTaper();
		return taylorTaper;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CustomTaper createCustomTaper() {
		CustomTaper customTaper = new CustomTaper();
		return customTaper;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Steering createSteering() {
		Steering steering = new Steering();
		return steering;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SeparatePorts createSeparatePorts() {
		SeparatePorts separatePorts = new SeparatePorts();
		return separatePorts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CorporateNetwork createCorporateNetwork() {
		CorporateNetwork corporateNetwork = new CorporateNetwork();
		return corporateNetwork;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SeriesNetwork createSeriesNetwork() {
		SeriesNetwork seriesNetwork = new SeriesNetwork();
		return seriesNetwork;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CombNetwork createCombNetwork() {
		CombNetwork combNetwork = new CombNetwork();
		return combNetwork;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Matcher createMatcher() {
		Matcher matcher = new Matcher();
		return matcher;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Backing createBacking() {
		Backing backing = new Backing();
		return backing;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public FeedThrough createFeedThrough() {
		FeedThrough feedThrough = new FeedThrough();
		return feedThrough;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ArrayBoard createArrayBoard() {
		ArrayBoard arrayBoard = new ArrayBoard();
		return arrayBoard;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawnLayout createDrawnLayout() {
		DrawnLayout drawnLayout = new DrawnLayout();
		return drawnLayout;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CopperLayer createCopperLayer() {
		CopperLayer copperLayer = new CopperLayer();
		return copperLayer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DielectricLayer createDielectricLayer() {
		DielectricLayer dielectricLayer = new DielectricLayer();
		return dielectricLayer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public AirLayer createAirLayer() {
		AirLayer airLayer = new AirLayer();
		return airLayer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CoverLayer createCoverLayer() {
		CoverLayer coverLayer = new CoverLayer();
		return coverLayer;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawnRectangle createDrawnRectangle() {
		DrawnRectangle drawnRectangle = new DrawnRectangle();
		return drawnRectangle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawnCircle createDrawnCircle() {
		DrawnCircle drawnCircle = new DrawnCircle();
		return drawnCircle;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawnEllipse createDrawnEllipse() {
		DrawnEllipse drawnEllipse = new DrawnEllipse();
		return drawnEllipse;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawnPolygon createDrawnPolygon() {
		DrawnPolygon drawnPolygon = new DrawnPolygon();
		return drawnPolygon;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawnPath createDrawnPath() {
		DrawnPath drawnPath = new DrawnPath();
		return drawnPath;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ShapeGroup createShapeGroup() {
		ShapeGroup shapeGroup = new ShapeGroup();
		return shapeGroup;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawnPoint createDrawnPoint() {
		DrawnPoint drawnPoint = new DrawnPoint();
		return drawnPoint;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawnVia createDrawnVia() {
		DrawnVia drawnVia = new DrawnVia();
		return drawnVia;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ViaFence createViaFence() {
		ViaFence viaFence = new ViaFence();
		return viaFence;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawnWall createDrawnWall() {
		DrawnWall drawnWall = new DrawnWall();
		return drawnWall;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawnPart createDrawnPart() {
		DrawnPart drawnPart = new DrawnPart();
		return drawnPart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public MountingHole createMountingHole() {
		MountingHole mountingHole = new MountingHole();
		return mountingHole;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ProbePort createProbePort() {
		ProbePort probePort = new ProbePort();
		return probePort;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public LinePort createLinePort() {
		LinePort linePort = new LinePort();
		return linePort;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public GapPort createGapPort() {
		GapPort gapPort = new GapPort();
		return gapPort;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public DrawnBoard createDrawnBoard() {
		DrawnBoard drawnBoard = new DrawnBoard();
		return drawnBoard;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PortDrive createPortDrive() {
		PortDrive portDrive = new PortDrive();
		return portDrive;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public RadarPorts createRadarPorts() {
		RadarPorts radarPorts = new RadarPorts();
		return radarPorts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PortSource createPortSource() {
		PortSource portSource = new PortSource();
		return portSource;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public HybridCoupler createHybridCoupler() {
		HybridCoupler hybridCoupler = new HybridCoupler();
		return hybridCoupler;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public PortTermination createPortTermination() {
		PortTermination portTermination = new PortTermination();
		return portTermination;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public MatchingNetwork createMatchingNetwork() {
		MatchingNetwork matchingNetwork = new MatchingNetwork();
		return matchingNetwork;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SeriesPart createSeriesPart() {
		SeriesPart seriesPart = new SeriesPart();
		return seriesPart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ShuntPart createShuntPart() {
		ShuntPart shuntPart = new ShuntPart();
		return shuntPart;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ChipPackage createChipPackageFromString(EDataType eDataType, String initialValue) {
		ChipPackage result = ChipPackage.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertChipPackageToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Mirror createMirrorFromString(EDataType eDataType, String initialValue) {
		Mirror result = Mirror.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertMirrorToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public SequentialRotation createSequentialRotationFromString(EDataType eDataType, String initialValue) {
		SequentialRotation result = SequentialRotation.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSequentialRotationToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ArrayGround createArrayGroundFromString(EDataType eDataType, String initialValue) {
		ArrayGround result = ArrayGround.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertArrayGroundToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public RadarCentres createRadarCentresFromString(EDataType eDataType, String initialValue) {
		RadarCentres result = RadarCentres.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertRadarCentresToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Axis createAxisFromString(EDataType eDataType, String initialValue) {
		Axis result = Axis.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertAxisToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Sense createSenseFromString(EDataType eDataType, String initialValue) {
		Sense result = Sense.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertSenseToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public StudySolver createStudySolverFromString(EDataType eDataType, String initialValue) {
		StudySolver result = StudySolver.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertStudySolverToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public CutPlane createCutPlaneFromString(EDataType eDataType, String initialValue) {
		CutPlane result = CutPlane.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertCutPlaneToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Distribution createDistributionFromString(EDataType eDataType, String initialValue) {
		Distribution result = Distribution.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertDistributionToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Conductor createConductorFromString(EDataType eDataType, String initialValue) {
		Conductor result = Conductor.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertConductorToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Finish createFinishFromString(EDataType eDataType, String initialValue) {
		Finish result = Finish.get(initialValue);
		if (result == null) throw new IllegalArgumentException("The value '" + initialValue + "' is not a valid enumerator of '" + eDataType.getName() + "'");
		return result;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertFinishToString(EDataType eDataType, Object instanceValue) {
		return instanceValue == null ? null : instanceValue.toString();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createLength(final String it) {
		return it == null ? null : Expression.parse(it, Kind.LENGTH);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createLengthFromString(EDataType eDataType, String initialValue) {
		return createLength(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertLengthToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createFrequency(final String it) {
		return it == null ? null : Expression.parse(it, Kind.FREQUENCY);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createFrequencyFromString(EDataType eDataType, String initialValue) {
		return createFrequency(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertFrequencyToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createImpedance(final String it) {
		return it == null ? null : Expression.parse(it, Kind.IMPEDANCE);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createImpedanceFromString(EDataType eDataType, String initialValue) {
		return createImpedance(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertImpedanceToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createInductance(final String it) {
		return it == null ? null : Expression.parse(it, Kind.INDUCTANCE);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createInductanceFromString(EDataType eDataType, String initialValue) {
		return createInductance(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertInductanceToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createCapacitance(final String it) {
		return it == null ? null : Expression.parse(it, Kind.CAPACITANCE);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createCapacitanceFromString(EDataType eDataType, String initialValue) {
		return createCapacitance(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertCapacitanceToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createConductivity(final String it) {
		return it == null ? null : Expression.parse(it, Kind.CONDUCTIVITY);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createConductivityFromString(EDataType eDataType, String initialValue) {
		return createConductivity(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertConductivityToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createRatio(final String it) {
		return it == null ? null : Expression.parse(it, Kind.NUMBER);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createRatioFromString(EDataType eDataType, String initialValue) {
		return createRatio(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertRatioToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createCount(final String it) {
		return it == null ? null : Expression.parse(it, Kind.COUNT);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createCountFromString(EDataType eDataType, String initialValue) {
		return createCount(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertCountToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createAngle(final String it) {
		return it == null ? null : Expression.parse(it, Kind.ANGLE);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createAngleFromString(EDataType eDataType, String initialValue) {
		return createAngle(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertAngleToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createLevel(final String it) {
		return it == null ? null : Expression.parse(it, Kind.LEVEL);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createLevelFromString(EDataType eDataType, String initialValue) {
		return createLevel(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertLevelToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createValue(final String it) {
		return it == null ? null : Expression.parse(it);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public Expression createValueFromString(EDataType eDataType, String initialValue) {
		return createValue(initialValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public String convertValueToString(EDataType eDataType, Object instanceValue) {
		return super.convertToString(eDataType, instanceValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public ProjectPackage getProjectPackage() {
		return (ProjectPackage)getEPackage();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @deprecated
	 * @generated
	 */
	@Deprecated
	public static ProjectPackage getPackage() {
		return ProjectPackage.eINSTANCE;
	}

} //ProjectFactory
