/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.patchbench.core.quantity.Expression;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.patchbench.model.project.ProjectFactory
 * @model kind="package"
 * @generated
 */
public class ProjectPackage extends EPackageImpl {
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final String eNAME = "project";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final String eNS_URI = "urn:patchbench:project";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final String eNS_PREFIX = "pb";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final ProjectPackage eINSTANCE = org.patchbench.model.project.ProjectPackage.init();

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Element <em>Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Element
	 * @see org.patchbench.model.project.ProjectPackage#getElement()
	 * @generated
	 */
	public static final int ELEMENT = 0;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ELEMENT__COMMENTS_BEFORE = 0;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ELEMENT__COMMENTS_INSIDE = 1;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ELEMENT__COMMENTS_AFTER = 2;

	/**
	 * The number of structural features of the '<em>Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ELEMENT_FEATURE_COUNT = 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Project <em>Project</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Project
	 * @see org.patchbench.model.project.ProjectPackage#getProject()
	 * @generated
	 */
	public static final int PROJECT = 1;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Variables</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__VARIABLES = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Substrates</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__SUBSTRATES = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Antennas</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__ANTENNAS = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Arrays</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__ARRAYS = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Layouts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__LAYOUTS = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Project</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Variable <em>Variable</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Variable
	 * @see org.patchbench.model.project.ProjectPackage#getVariable()
	 * @generated
	 */
	public static final int VARIABLE = 2;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIABLE__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIABLE__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIABLE__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIABLE__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIABLE__VALUE = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Description</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIABLE__DESCRIPTION = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Variable</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIABLE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Substrate <em>Substrate</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Substrate
	 * @see org.patchbench.model.project.ProjectPackage#getSubstrate()
	 * @generated
	 */
	public static final int SUBSTRATE = 3;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Permittivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__PERMITTIVITY = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Permittivity XY</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__PERMITTIVITY_XY = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Loss Tangent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__LOSS_TANGENT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__FREQUENCY = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Thickness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__THICKNESS = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Conductor</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__CONDUCTOR = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Conductivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__CONDUCTIVITY = ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Copper Thickness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__COPPER_THICKNESS = ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Roughness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__ROUGHNESS = ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Finish</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__FINISH = ELEMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__SOURCE = ELEMENT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE__POINTS = ELEMENT_FEATURE_COUNT + 12;

	/**
	 * The number of structural features of the '<em>Substrate</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBSTRATE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 13;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DielectricPoint <em>Dielectric Point</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DielectricPoint
	 * @see org.patchbench.model.project.ProjectPackage#getDielectricPoint()
	 * @generated
	 */
	public static final int DIELECTRIC_POINT = 4;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_POINT__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_POINT__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_POINT__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_POINT__FREQUENCY = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Permittivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_POINT__PERMITTIVITY = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Loss Tangent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_POINT__LOSS_TANGENT = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Dielectric Point</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_POINT_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Subject <em>Subject</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Subject
	 * @see org.patchbench.model.project.ProjectPackage#getSubject()
	 * @generated
	 */
	public static final int SUBJECT = 5;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Operating Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__OPERATING_FREQUENCY = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__REFERENCE = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__NOTES = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Variables</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__VARIABLES = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__SWEEP = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Drive</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__DRIVE = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Radar</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__RADAR = ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Measurements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__MEASUREMENTS = ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Patterns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__PATTERNS = ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Compared</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__COMPARED = ELEMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Requirements</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__REQUIREMENTS = ELEMENT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Parameter Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__PARAMETER_SWEEP = ELEMENT_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Optimiser</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__OPTIMISER = ELEMENT_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT__TOLERANCE = ELEMENT_FEATURE_COUNT + 14;

	/**
	 * The number of structural features of the '<em>Subject</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SUBJECT_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 15;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Antenna <em>Antenna</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Antenna
	 * @see org.patchbench.model.project.ProjectPackage#getAntenna()
	 * @generated
	 */
	public static final int ANTENNA = 6;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__COMMENTS_BEFORE = SUBJECT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__COMMENTS_INSIDE = SUBJECT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__COMMENTS_AFTER = SUBJECT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__NAME = SUBJECT__NAME;

	/**
	 * The feature id for the '<em><b>Operating Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__OPERATING_FREQUENCY = SUBJECT__OPERATING_FREQUENCY;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__REFERENCE = SUBJECT__REFERENCE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__NOTES = SUBJECT__NOTES;

	/**
	 * The feature id for the '<em><b>Variables</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__VARIABLES = SUBJECT__VARIABLES;

	/**
	 * The feature id for the '<em><b>Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__SWEEP = SUBJECT__SWEEP;

	/**
	 * The feature id for the '<em><b>Drive</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__DRIVE = SUBJECT__DRIVE;

	/**
	 * The feature id for the '<em><b>Radar</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__RADAR = SUBJECT__RADAR;

	/**
	 * The feature id for the '<em><b>Measurements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__MEASUREMENTS = SUBJECT__MEASUREMENTS;

	/**
	 * The feature id for the '<em><b>Patterns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__PATTERNS = SUBJECT__PATTERNS;

	/**
	 * The feature id for the '<em><b>Compared</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__COMPARED = SUBJECT__COMPARED;

	/**
	 * The feature id for the '<em><b>Requirements</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__REQUIREMENTS = SUBJECT__REQUIREMENTS;

	/**
	 * The feature id for the '<em><b>Parameter Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__PARAMETER_SWEEP = SUBJECT__PARAMETER_SWEEP;

	/**
	 * The feature id for the '<em><b>Optimiser</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__OPTIMISER = SUBJECT__OPTIMISER;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__TOLERANCE = SUBJECT__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Substrate</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__SUBSTRATE = SUBJECT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Air Gap</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__AIR_GAP = SUBJECT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Shape</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__SHAPE = SUBJECT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Feed</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__FEED = SUBJECT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Pins</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__PINS = SUBJECT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Neighbours</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__NEIGHBOURS = SUBJECT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Cover</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__COVER = SUBJECT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Board</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA__BOARD = SUBJECT_FEATURE_COUNT + 7;

	/**
	 * The number of structural features of the '<em>Antenna</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANTENNA_FEATURE_COUNT = SUBJECT_FEATURE_COUNT + 8;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Shape <em>Shape</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Shape
	 * @see org.patchbench.model.project.ProjectPackage#getShape()
	 * @generated
	 */
	public static final int SHAPE = 7;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The number of structural features of the '<em>Shape</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Rectangle <em>Rectangle</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Rectangle
	 * @see org.patchbench.model.project.ProjectPackage#getRectangle()
	 * @generated
	 */
	public static final int RECTANGLE = 8;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGLE__COMMENTS_BEFORE = SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGLE__COMMENTS_INSIDE = SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGLE__COMMENTS_AFTER = SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGLE__LENGTH = SHAPE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGLE__WIDTH = SHAPE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Corner Cut</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGLE__CORNER_CUT = SHAPE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Rectangle</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGLE_FEATURE_COUNT = SHAPE_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Circle <em>Circle</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Circle
	 * @see org.patchbench.model.project.ProjectPackage#getCircle()
	 * @generated
	 */
	public static final int CIRCLE = 9;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCLE__COMMENTS_BEFORE = SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCLE__COMMENTS_INSIDE = SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCLE__COMMENTS_AFTER = SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCLE__RADIUS = SHAPE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Circle</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCLE_FEATURE_COUNT = SHAPE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Triangle <em>Triangle</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Triangle
	 * @see org.patchbench.model.project.ProjectPackage#getTriangle()
	 * @generated
	 */
	public static final int TRIANGLE = 10;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGLE__COMMENTS_BEFORE = SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGLE__COMMENTS_INSIDE = SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGLE__COMMENTS_AFTER = SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Side</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGLE__SIDE = SHAPE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Triangle</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGLE_FEATURE_COUNT = SHAPE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.AnnularRing <em>Annular Ring</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.AnnularRing
	 * @see org.patchbench.model.project.ProjectPackage#getAnnularRing()
	 * @generated
	 */
	public static final int ANNULAR_RING = 11;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANNULAR_RING__COMMENTS_BEFORE = SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANNULAR_RING__COMMENTS_INSIDE = SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANNULAR_RING__COMMENTS_AFTER = SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANNULAR_RING__RADIUS = SHAPE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Inner Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANNULAR_RING__INNER_RADIUS = SHAPE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Annular Ring</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ANNULAR_RING_FEATURE_COUNT = SHAPE_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Shorted <em>Shorted</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Shorted
	 * @see org.patchbench.model.project.ProjectPackage#getShorted()
	 * @generated
	 */
	public static final int SHORTED = 12;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHORTED__COMMENTS_BEFORE = SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHORTED__COMMENTS_INSIDE = SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHORTED__COMMENTS_AFTER = SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHORTED__LENGTH = SHAPE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHORTED__WIDTH = SHAPE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Shorted</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHORTED_FEATURE_COUNT = SHAPE_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.USlot <em>USlot</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.USlot
	 * @see org.patchbench.model.project.ProjectPackage#getUSlot()
	 * @generated
	 */
	public static final int USLOT = 13;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int USLOT__COMMENTS_BEFORE = SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int USLOT__COMMENTS_INSIDE = SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int USLOT__COMMENTS_AFTER = SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int USLOT__LENGTH = SHAPE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int USLOT__WIDTH = SHAPE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Slot X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int USLOT__SLOT_X = SHAPE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Slot Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int USLOT__SLOT_LENGTH = SHAPE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Slot Span</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int USLOT__SLOT_SPAN = SHAPE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Slot Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int USLOT__SLOT_WIDTH = SHAPE_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>USlot</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int USLOT_FEATURE_COUNT = SHAPE_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Polygon <em>Polygon</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Polygon
	 * @see org.patchbench.model.project.ProjectPackage#getPolygon()
	 * @generated
	 */
	public static final int POLYGON = 14;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POLYGON__COMMENTS_BEFORE = SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POLYGON__COMMENTS_INSIDE = SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POLYGON__COMMENTS_AFTER = SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POLYGON__POINTS = SHAPE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Holes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POLYGON__HOLES = SHAPE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Polygon</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POLYGON_FEATURE_COUNT = SHAPE_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Hole <em>Hole</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Hole
	 * @see org.patchbench.model.project.ProjectPackage#getHole()
	 * @generated
	 */
	public static final int HOLE = 15;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int HOLE__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int HOLE__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int HOLE__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int HOLE__POINTS = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Hole</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int HOLE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Vertex <em>Vertex</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Vertex
	 * @see org.patchbench.model.project.ProjectPackage#getVertex()
	 * @generated
	 */
	public static final int VERTEX = 16;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VERTEX__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VERTEX__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VERTEX__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VERTEX__X = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VERTEX__Y = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Vertex</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VERTEX_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Feed <em>Feed</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Feed
	 * @see org.patchbench.model.project.ProjectPackage#getFeed()
	 * @generated
	 */
	public static final int FEED = 17;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FEED__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FEED__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FEED__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The number of structural features of the '<em>Feed</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FEED_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Probe <em>Probe</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Probe
	 * @see org.patchbench.model.project.ProjectPackage#getProbe()
	 * @generated
	 */
	public static final int PROBE = 18;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE__COMMENTS_BEFORE = FEED__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE__COMMENTS_INSIDE = FEED__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE__COMMENTS_AFTER = FEED__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE__X = FEED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE__Y = FEED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE__DIAMETER = FEED_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Probe</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE_FEATURE_COUNT = FEED_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Line <em>Line</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Line
	 * @see org.patchbench.model.project.ProjectPackage#getLine()
	 * @generated
	 */
	public static final int LINE = 19;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE__COMMENTS_BEFORE = FEED__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE__COMMENTS_INSIDE = FEED__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE__COMMENTS_AFTER = FEED__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE__WIDTH = FEED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Inset</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE__INSET = FEED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Gap</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE__GAP = FEED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE__LENGTH = FEED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE__Y = FEED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Transformer</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE__TRANSFORMER = FEED_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Line</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE_FEATURE_COUNT = FEED_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Transformer <em>Transformer</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Transformer
	 * @see org.patchbench.model.project.ProjectPackage#getTransformer()
	 * @generated
	 */
	public static final int TRANSFORMER = 20;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRANSFORMER__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRANSFORMER__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRANSFORMER__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRANSFORMER__WIDTH = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRANSFORMER__LENGTH = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Transformer</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRANSFORMER_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Aperture <em>Aperture</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Aperture
	 * @see org.patchbench.model.project.ProjectPackage#getAperture()
	 * @generated
	 */
	public static final int APERTURE = 21;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int APERTURE__COMMENTS_BEFORE = FEED__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int APERTURE__COMMENTS_INSIDE = FEED__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int APERTURE__COMMENTS_AFTER = FEED__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Substrate</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int APERTURE__SUBSTRATE = FEED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Slot Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int APERTURE__SLOT_LENGTH = FEED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Slot Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int APERTURE__SLOT_WIDTH = FEED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int APERTURE__WIDTH = FEED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int APERTURE__LENGTH = FEED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Stub</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int APERTURE__STUB = FEED_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Aperture</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int APERTURE_FEATURE_COUNT = FEED_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Pin <em>Pin</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Pin
	 * @see org.patchbench.model.project.ProjectPackage#getPin()
	 * @generated
	 */
	public static final int PIN = 22;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PIN__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PIN__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PIN__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PIN__X = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PIN__Y = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PIN__DIAMETER = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Pin</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PIN_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Neighbour <em>Neighbour</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Neighbour
	 * @see org.patchbench.model.project.ProjectPackage#getNeighbour()
	 * @generated
	 */
	public static final int NEIGHBOUR = 23;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NEIGHBOUR__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NEIGHBOUR__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NEIGHBOUR__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NEIGHBOUR__X = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NEIGHBOUR__Y = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Neighbour</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NEIGHBOUR_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Cover <em>Cover</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Cover
	 * @see org.patchbench.model.project.ProjectPackage#getCover()
	 * @generated
	 */
	public static final int COVER = 24;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Permittivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER__PERMITTIVITY = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Loss Tangent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER__LOSS_TANGENT = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Thickness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER__THICKNESS = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Cover</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Board <em>Board</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Board
	 * @see org.patchbench.model.project.ProjectPackage#getBoard()
	 * @generated
	 */
	public static final int BOARD = 25;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOARD__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOARD__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOARD__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOARD__LENGTH = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOARD__WIDTH = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Truncated Substrate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOARD__TRUNCATED_SUBSTRATE = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Board</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BOARD_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Sweep <em>Sweep</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Sweep
	 * @see org.patchbench.model.project.ProjectPackage#getSweep()
	 * @generated
	 */
	public static final int SWEEP = 26;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP__START = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Stop</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP__STOP = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Points</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP__POINTS = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Sweep</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.MeasuredBoard <em>Measured Board</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.MeasuredBoard
	 * @see org.patchbench.model.project.ProjectPackage#getMeasuredBoard()
	 * @generated
	 */
	public static final int MEASURED_BOARD = 27;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MEASURED_BOARD__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MEASURED_BOARD__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MEASURED_BOARD__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MEASURED_BOARD__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Lot</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MEASURED_BOARD__LOT = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MEASURED_BOARD__REFERENCE = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Extension Ps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MEASURED_BOARD__EXTENSION_PS = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Hidden</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MEASURED_BOARD__HIDDEN = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Built</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MEASURED_BOARD__BUILT = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MEASURED_BOARD__DATA = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Measured Board</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MEASURED_BOARD_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.PatternRecord <em>Pattern Record</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.PatternRecord
	 * @see org.patchbench.model.project.ProjectPackage#getPatternRecord()
	 * @generated
	 */
	public static final int PATTERN_RECORD = 28;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PATTERN_RECORD__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PATTERN_RECORD__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PATTERN_RECORD__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PATTERN_RECORD__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PATTERN_RECORD__FREQUENCY = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Boresight</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PATTERN_RECORD__BORESIGHT = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Relative</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PATTERN_RECORD__RELATIVE = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Hidden</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PATTERN_RECORD__HIDDEN = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Cuts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PATTERN_RECORD__CUTS = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Pattern Record</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PATTERN_RECORD_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.CutRecord <em>Cut Record</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.CutRecord
	 * @see org.patchbench.model.project.ProjectPackage#getCutRecord()
	 * @generated
	 */
	public static final int CUT_RECORD = 29;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CUT_RECORD__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CUT_RECORD__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CUT_RECORD__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Plane</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CUT_RECORD__PLANE = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Cross</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CUT_RECORD__CROSS = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CUT_RECORD__DATA = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Cut Record</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CUT_RECORD_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.BandLimits <em>Band Limits</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.BandLimits
	 * @see org.patchbench.model.project.ProjectPackage#getBandLimits()
	 * @generated
	 */
	public static final int BAND_LIMITS = 30;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__START = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Stop</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__STOP = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Return Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__RETURN_LOSS = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__GAIN = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Realised Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__REALISED_GAIN = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Axial Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__AXIAL_RATIO = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Cone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__CONE = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Sense</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__SENSE = ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Isolation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__ISOLATION = ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Side Lobes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__SIDE_LOBES = ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Front To Back</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__FRONT_TO_BACK = ELEMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS__PORT = ELEMENT_FEATURE_COUNT + 11;

	/**
	 * The number of structural features of the '<em>Band Limits</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BAND_LIMITS_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 12;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.RequiredBand <em>Required Band</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.RequiredBand
	 * @see org.patchbench.model.project.ProjectPackage#getRequiredBand()
	 * @generated
	 */
	public static final int REQUIRED_BAND = 31;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__COMMENTS_BEFORE = BAND_LIMITS__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__COMMENTS_INSIDE = BAND_LIMITS__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__COMMENTS_AFTER = BAND_LIMITS__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__START = BAND_LIMITS__START;

	/**
	 * The feature id for the '<em><b>Stop</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__STOP = BAND_LIMITS__STOP;

	/**
	 * The feature id for the '<em><b>Return Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__RETURN_LOSS = BAND_LIMITS__RETURN_LOSS;

	/**
	 * The feature id for the '<em><b>Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__GAIN = BAND_LIMITS__GAIN;

	/**
	 * The feature id for the '<em><b>Realised Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__REALISED_GAIN = BAND_LIMITS__REALISED_GAIN;

	/**
	 * The feature id for the '<em><b>Axial Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__AXIAL_RATIO = BAND_LIMITS__AXIAL_RATIO;

	/**
	 * The feature id for the '<em><b>Cone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__CONE = BAND_LIMITS__CONE;

	/**
	 * The feature id for the '<em><b>Sense</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__SENSE = BAND_LIMITS__SENSE;

	/**
	 * The feature id for the '<em><b>Isolation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__ISOLATION = BAND_LIMITS__ISOLATION;

	/**
	 * The feature id for the '<em><b>Side Lobes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__SIDE_LOBES = BAND_LIMITS__SIDE_LOBES;

	/**
	 * The feature id for the '<em><b>Front To Back</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__FRONT_TO_BACK = BAND_LIMITS__FRONT_TO_BACK;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND__PORT = BAND_LIMITS__PORT;

	/**
	 * The number of structural features of the '<em>Required Band</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIRED_BAND_FEATURE_COUNT = BAND_LIMITS_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.RequirementSet <em>Requirement Set</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.RequirementSet
	 * @see org.patchbench.model.project.ProjectPackage#getRequirementSet()
	 * @generated
	 */
	public static final int REQUIREMENT_SET = 32;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__COMMENTS_BEFORE = BAND_LIMITS__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__COMMENTS_INSIDE = BAND_LIMITS__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__COMMENTS_AFTER = BAND_LIMITS__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Start</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__START = BAND_LIMITS__START;

	/**
	 * The feature id for the '<em><b>Stop</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__STOP = BAND_LIMITS__STOP;

	/**
	 * The feature id for the '<em><b>Return Loss</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__RETURN_LOSS = BAND_LIMITS__RETURN_LOSS;

	/**
	 * The feature id for the '<em><b>Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__GAIN = BAND_LIMITS__GAIN;

	/**
	 * The feature id for the '<em><b>Realised Gain</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__REALISED_GAIN = BAND_LIMITS__REALISED_GAIN;

	/**
	 * The feature id for the '<em><b>Axial Ratio</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__AXIAL_RATIO = BAND_LIMITS__AXIAL_RATIO;

	/**
	 * The feature id for the '<em><b>Cone</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__CONE = BAND_LIMITS__CONE;

	/**
	 * The feature id for the '<em><b>Sense</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__SENSE = BAND_LIMITS__SENSE;

	/**
	 * The feature id for the '<em><b>Isolation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__ISOLATION = BAND_LIMITS__ISOLATION;

	/**
	 * The feature id for the '<em><b>Side Lobes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__SIDE_LOBES = BAND_LIMITS__SIDE_LOBES;

	/**
	 * The feature id for the '<em><b>Front To Back</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__FRONT_TO_BACK = BAND_LIMITS__FRONT_TO_BACK;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__PORT = BAND_LIMITS__PORT;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__LENGTH = BAND_LIMITS_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__WIDTH = BAND_LIMITS_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Height</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__HEIGHT = BAND_LIMITS_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Bands</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET__BANDS = BAND_LIMITS_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Requirement Set</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int REQUIREMENT_SET_FEATURE_COUNT = BAND_LIMITS_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Study <em>Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Study
	 * @see org.patchbench.model.project.ProjectPackage#getStudy()
	 * @generated
	 */
	public static final int STUDY = 33;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Solver</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY__SOLVER = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Variation <em>Variation</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Variation
	 * @see org.patchbench.model.project.ProjectPackage#getVariation()
	 * @generated
	 */
	public static final int VARIATION = 34;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Parameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__PARAMETER = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__FROM = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__TO = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Steps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__STEPS = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Variation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.SweepStudy <em>Sweep Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.SweepStudy
	 * @see org.patchbench.model.project.ProjectPackage#getSweepStudy()
	 * @generated
	 */
	public static final int SWEEP_STUDY = 35;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP_STUDY__COMMENTS_BEFORE = STUDY__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP_STUDY__COMMENTS_INSIDE = STUDY__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP_STUDY__COMMENTS_AFTER = STUDY__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Solver</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP_STUDY__SOLVER = STUDY__SOLVER;

	/**
	 * The feature id for the '<em><b>Figure</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP_STUDY__FIGURE = STUDY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Variables</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP_STUDY__VARIABLES = STUDY_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Sweep Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SWEEP_STUDY_FEATURE_COUNT = STUDY_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.OptimiserStudy <em>Optimiser Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.OptimiserStudy
	 * @see org.patchbench.model.project.ProjectPackage#getOptimiserStudy()
	 * @generated
	 */
	public static final int OPTIMISER_STUDY = 36;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int OPTIMISER_STUDY__COMMENTS_BEFORE = STUDY__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int OPTIMISER_STUDY__COMMENTS_INSIDE = STUDY__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int OPTIMISER_STUDY__COMMENTS_AFTER = STUDY__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Solver</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int OPTIMISER_STUDY__SOLVER = STUDY__SOLVER;

	/**
	 * The feature id for the '<em><b>Trials</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int OPTIMISER_STUDY__TRIALS = STUDY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Variables</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int OPTIMISER_STUDY__VARIABLES = STUDY_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Optimiser Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int OPTIMISER_STUDY_FEATURE_COUNT = STUDY_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.ToleranceStudy <em>Tolerance Study</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.ToleranceStudy
	 * @see org.patchbench.model.project.ProjectPackage#getToleranceStudy()
	 * @generated
	 */
	public static final int TOLERANCE_STUDY = 37;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__COMMENTS_BEFORE = STUDY__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__COMMENTS_INSIDE = STUDY__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__COMMENTS_AFTER = STUDY__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Solver</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__SOLVER = STUDY__SOLVER;

	/**
	 * The feature id for the '<em><b>Permittivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__PERMITTIVITY = STUDY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Loss Tangent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__LOSS_TANGENT = STUDY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Thickness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__THICKNESS = STUDY_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Air Gap</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__AIR_GAP = STUDY_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Etching</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__ETCHING = STUDY_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Feed Position</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__FEED_POSITION = STUDY_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Distribution</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__DISTRIBUTION = STUDY_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__SAMPLES = STUDY_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__SEED = STUDY_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Direct</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY__DIRECT = STUDY_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Tolerance Study</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TOLERANCE_STUDY_FEATURE_COUNT = STUDY_FEATURE_COUNT + 10;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Array <em>Array</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Array
	 * @see org.patchbench.model.project.ProjectPackage#getArray()
	 * @generated
	 */
	public static final int ARRAY = 38;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__COMMENTS_BEFORE = SUBJECT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__COMMENTS_INSIDE = SUBJECT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__COMMENTS_AFTER = SUBJECT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__NAME = SUBJECT__NAME;

	/**
	 * The feature id for the '<em><b>Operating Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__OPERATING_FREQUENCY = SUBJECT__OPERATING_FREQUENCY;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__REFERENCE = SUBJECT__REFERENCE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__NOTES = SUBJECT__NOTES;

	/**
	 * The feature id for the '<em><b>Variables</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__VARIABLES = SUBJECT__VARIABLES;

	/**
	 * The feature id for the '<em><b>Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__SWEEP = SUBJECT__SWEEP;

	/**
	 * The feature id for the '<em><b>Drive</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__DRIVE = SUBJECT__DRIVE;

	/**
	 * The feature id for the '<em><b>Radar</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__RADAR = SUBJECT__RADAR;

	/**
	 * The feature id for the '<em><b>Measurements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__MEASUREMENTS = SUBJECT__MEASUREMENTS;

	/**
	 * The feature id for the '<em><b>Patterns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__PATTERNS = SUBJECT__PATTERNS;

	/**
	 * The feature id for the '<em><b>Compared</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__COMPARED = SUBJECT__COMPARED;

	/**
	 * The feature id for the '<em><b>Requirements</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__REQUIREMENTS = SUBJECT__REQUIREMENTS;

	/**
	 * The feature id for the '<em><b>Parameter Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__PARAMETER_SWEEP = SUBJECT__PARAMETER_SWEEP;

	/**
	 * The feature id for the '<em><b>Optimiser</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__OPTIMISER = SUBJECT__OPTIMISER;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__TOLERANCE = SUBJECT__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Element</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__ELEMENT = SUBJECT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Rotation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__ROTATION = SUBJECT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Off</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__OFF = SUBJECT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Coupling</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__COUPLING = SUBJECT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Margin</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__MARGIN = SUBJECT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Lattice</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__LATTICE = SUBJECT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Taper</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__TAPER = SUBJECT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Steering</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__STEERING = SUBJECT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Network</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__NETWORK = SUBJECT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Port Pitch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__PORT_PITCH = SUBJECT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Ground</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__GROUND = SUBJECT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Backing</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__BACKING = SUBJECT_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Feed Through</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__FEED_THROUGH = SUBJECT_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Board</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY__BOARD = SUBJECT_FEATURE_COUNT + 13;

	/**
	 * The number of structural features of the '<em>Array</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY_FEATURE_COUNT = SUBJECT_FEATURE_COUNT + 14;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Lattice <em>Lattice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Lattice
	 * @see org.patchbench.model.project.ProjectPackage#getLattice()
	 * @generated
	 */
	public static final int LATTICE = 39;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LATTICE__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LATTICE__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LATTICE__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The number of structural features of the '<em>Lattice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LATTICE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.LinearLattice <em>Linear Lattice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.LinearLattice
	 * @see org.patchbench.model.project.ProjectPackage#getLinearLattice()
	 * @generated
	 */
	public static final int LINEAR_LATTICE = 40;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINEAR_LATTICE__COMMENTS_BEFORE = LATTICE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINEAR_LATTICE__COMMENTS_INSIDE = LATTICE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINEAR_LATTICE__COMMENTS_AFTER = LATTICE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINEAR_LATTICE__COUNT = LATTICE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Spacing</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINEAR_LATTICE__SPACING = LATTICE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Axis</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINEAR_LATTICE__AXIS = LATTICE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Linear Lattice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINEAR_LATTICE_FEATURE_COUNT = LATTICE_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.GridLattice <em>Grid Lattice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.GridLattice
	 * @see org.patchbench.model.project.ProjectPackage#getGridLattice()
	 * @generated
	 */
	public static final int GRID_LATTICE = 41;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GRID_LATTICE__COMMENTS_BEFORE = LATTICE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GRID_LATTICE__COMMENTS_INSIDE = LATTICE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GRID_LATTICE__COMMENTS_AFTER = LATTICE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Count X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GRID_LATTICE__COUNT_X = LATTICE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Count Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GRID_LATTICE__COUNT_Y = LATTICE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Spacing X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GRID_LATTICE__SPACING_X = LATTICE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Spacing Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GRID_LATTICE__SPACING_Y = LATTICE_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Grid Lattice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GRID_LATTICE_FEATURE_COUNT = LATTICE_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.RectangularLattice <em>Rectangular Lattice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.RectangularLattice
	 * @see org.patchbench.model.project.ProjectPackage#getRectangularLattice()
	 * @generated
	 */
	public static final int RECTANGULAR_LATTICE = 42;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGULAR_LATTICE__COMMENTS_BEFORE = GRID_LATTICE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGULAR_LATTICE__COMMENTS_INSIDE = GRID_LATTICE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGULAR_LATTICE__COMMENTS_AFTER = GRID_LATTICE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Count X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGULAR_LATTICE__COUNT_X = GRID_LATTICE__COUNT_X;

	/**
	 * The feature id for the '<em><b>Count Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGULAR_LATTICE__COUNT_Y = GRID_LATTICE__COUNT_Y;

	/**
	 * The feature id for the '<em><b>Spacing X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGULAR_LATTICE__SPACING_X = GRID_LATTICE__SPACING_X;

	/**
	 * The feature id for the '<em><b>Spacing Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGULAR_LATTICE__SPACING_Y = GRID_LATTICE__SPACING_Y;

	/**
	 * The number of structural features of the '<em>Rectangular Lattice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RECTANGULAR_LATTICE_FEATURE_COUNT = GRID_LATTICE_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.TriangularLattice <em>Triangular Lattice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.TriangularLattice
	 * @see org.patchbench.model.project.ProjectPackage#getTriangularLattice()
	 * @generated
	 */
	public static final int TRIANGULAR_LATTICE = 43;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGULAR_LATTICE__COMMENTS_BEFORE = GRID_LATTICE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGULAR_LATTICE__COMMENTS_INSIDE = GRID_LATTICE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGULAR_LATTICE__COMMENTS_AFTER = GRID_LATTICE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Count X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGULAR_LATTICE__COUNT_X = GRID_LATTICE__COUNT_X;

	/**
	 * The feature id for the '<em><b>Count Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGULAR_LATTICE__COUNT_Y = GRID_LATTICE__COUNT_Y;

	/**
	 * The feature id for the '<em><b>Spacing X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGULAR_LATTICE__SPACING_X = GRID_LATTICE__SPACING_X;

	/**
	 * The feature id for the '<em><b>Spacing Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGULAR_LATTICE__SPACING_Y = GRID_LATTICE__SPACING_Y;

	/**
	 * The number of structural features of the '<em>Triangular Lattice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TRIANGULAR_LATTICE_FEATURE_COUNT = GRID_LATTICE_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.CircularLattice <em>Circular Lattice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.CircularLattice
	 * @see org.patchbench.model.project.ProjectPackage#getCircularLattice()
	 * @generated
	 */
	public static final int CIRCULAR_LATTICE = 44;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCULAR_LATTICE__COMMENTS_BEFORE = LATTICE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCULAR_LATTICE__COMMENTS_INSIDE = LATTICE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCULAR_LATTICE__COMMENTS_AFTER = LATTICE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCULAR_LATTICE__COUNT = LATTICE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCULAR_LATTICE__RADIUS = LATTICE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Circular Lattice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CIRCULAR_LATTICE_FEATURE_COUNT = LATTICE_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.TableLattice <em>Table Lattice</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.TableLattice
	 * @see org.patchbench.model.project.ProjectPackage#getTableLattice()
	 * @generated
	 */
	public static final int TABLE_LATTICE = 45;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TABLE_LATTICE__COMMENTS_BEFORE = LATTICE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TABLE_LATTICE__COMMENTS_INSIDE = LATTICE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TABLE_LATTICE__COMMENTS_AFTER = LATTICE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Positions</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TABLE_LATTICE__POSITIONS = LATTICE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Table Lattice</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TABLE_LATTICE_FEATURE_COUNT = LATTICE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Position <em>Position</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Position
	 * @see org.patchbench.model.project.ProjectPackage#getPosition()
	 * @generated
	 */
	public static final int POSITION = 46;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POSITION__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POSITION__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POSITION__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POSITION__X = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POSITION__Y = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Rotation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POSITION__ROTATION = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Amplitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POSITION__AMPLITUDE = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POSITION__PHASE = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Design</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POSITION__DESIGN = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Position</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int POSITION_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Taper <em>Taper</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Taper
	 * @see org.patchbench.model.project.ProjectPackage#getTaper()
	 * @generated
	 */
	public static final int TAPER = 47;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TAPER__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TAPER__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TAPER__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The number of structural features of the '<em>Taper</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TAPER_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.UniformTaper <em>Uniform Taper</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.UniformTaper
	 * @see org.patchbench.model.project.ProjectPackage#getUniformTaper()
	 * @generated
	 */
	public static final int UNIFORM_TAPER = 48;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int UNIFORM_TAPER__COMMENTS_BEFORE = TAPER__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int UNIFORM_TAPER__COMMENTS_INSIDE = TAPER__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int UNIFORM_TAPER__COMMENTS_AFTER = TAPER__COMMENTS_AFTER;

	/**
	 * The number of structural features of the '<em>Uniform Taper</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int UNIFORM_TAPER_FEATURE_COUNT = TAPER_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.ChebyshevTaper <em>Chebyshev Taper</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.ChebyshevTaper
	 * @see org.patchbench.model.project.ProjectPackage#getChebyshevTaper()
	 * @generated
	 */
	public static final int CHEBYSHEV_TAPER = 49;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CHEBYSHEV_TAPER__COMMENTS_BEFORE = TAPER__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CHEBYSHEV_TAPER__COMMENTS_INSIDE = TAPER__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CHEBYSHEV_TAPER__COMMENTS_AFTER = TAPER__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Side Lobes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CHEBYSHEV_TAPER__SIDE_LOBES = TAPER_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Chebyshev Taper</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CHEBYSHEV_TAPER_FEATURE_COUNT = TAPER_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.TaylorTaper <em>Taylor Taper</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.TaylorTaper
	 * @see org.patchbench.model.project.ProjectPackage#getTaylorTaper()
	 * @generated
	 */
	public static final int TAYLOR_TAPER = 50;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TAYLOR_TAPER__COMMENTS_BEFORE = TAPER__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TAYLOR_TAPER__COMMENTS_INSIDE = TAPER__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TAYLOR_TAPER__COMMENTS_AFTER = TAPER__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Side Lobes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TAYLOR_TAPER__SIDE_LOBES = TAPER_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Nbar</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TAYLOR_TAPER__NBAR = TAPER_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Taylor Taper</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TAYLOR_TAPER_FEATURE_COUNT = TAPER_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.CustomTaper <em>Custom Taper</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.CustomTaper
	 * @see org.patchbench.model.project.ProjectPackage#getCustomTaper()
	 * @generated
	 */
	public static final int CUSTOM_TAPER = 51;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CUSTOM_TAPER__COMMENTS_BEFORE = TAPER__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CUSTOM_TAPER__COMMENTS_INSIDE = TAPER__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CUSTOM_TAPER__COMMENTS_AFTER = TAPER__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Amplitudes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CUSTOM_TAPER__AMPLITUDES = TAPER_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Custom Taper</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CUSTOM_TAPER_FEATURE_COUNT = TAPER_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Steering <em>Steering</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Steering
	 * @see org.patchbench.model.project.ProjectPackage#getSteering()
	 * @generated
	 */
	public static final int STEERING = 52;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STEERING__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STEERING__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STEERING__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Theta</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STEERING__THETA = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Phi</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STEERING__PHI = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Bits</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STEERING__BITS = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Steering</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STEERING_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Network <em>Network</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Network
	 * @see org.patchbench.model.project.ProjectPackage#getNetwork()
	 * @generated
	 */
	public static final int NETWORK = 53;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NETWORK__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NETWORK__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NETWORK__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The number of structural features of the '<em>Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int NETWORK_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.SeparatePorts <em>Separate Ports</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.SeparatePorts
	 * @see org.patchbench.model.project.ProjectPackage#getSeparatePorts()
	 * @generated
	 */
	public static final int SEPARATE_PORTS = 54;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SEPARATE_PORTS__COMMENTS_BEFORE = NETWORK__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SEPARATE_PORTS__COMMENTS_INSIDE = NETWORK__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SEPARATE_PORTS__COMMENTS_AFTER = NETWORK__COMMENTS_AFTER;

	/**
	 * The number of structural features of the '<em>Separate Ports</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SEPARATE_PORTS_FEATURE_COUNT = NETWORK_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.PrintedNetwork <em>Printed Network</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.PrintedNetwork
	 * @see org.patchbench.model.project.ProjectPackage#getPrintedNetwork()
	 * @generated
	 */
	public static final int PRINTED_NETWORK = 55;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PRINTED_NETWORK__COMMENTS_BEFORE = NETWORK__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PRINTED_NETWORK__COMMENTS_INSIDE = NETWORK__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PRINTED_NETWORK__COMMENTS_AFTER = NETWORK__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Finest</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PRINTED_NETWORK__FINEST = NETWORK_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Matcher</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PRINTED_NETWORK__MATCHER = NETWORK_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Printed Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PRINTED_NETWORK_FEATURE_COUNT = NETWORK_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.CorporateNetwork <em>Corporate Network</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.CorporateNetwork
	 * @see org.patchbench.model.project.ProjectPackage#getCorporateNetwork()
	 * @generated
	 */
	public static final int CORPORATE_NETWORK = 56;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CORPORATE_NETWORK__COMMENTS_BEFORE = PRINTED_NETWORK__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CORPORATE_NETWORK__COMMENTS_INSIDE = PRINTED_NETWORK__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CORPORATE_NETWORK__COMMENTS_AFTER = PRINTED_NETWORK__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Finest</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CORPORATE_NETWORK__FINEST = PRINTED_NETWORK__FINEST;

	/**
	 * The feature id for the '<em><b>Matcher</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CORPORATE_NETWORK__MATCHER = PRINTED_NETWORK__MATCHER;

	/**
	 * The feature id for the '<em><b>Wilkinson</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CORPORATE_NETWORK__WILKINSON = PRINTED_NETWORK_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Corporate Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int CORPORATE_NETWORK_FEATURE_COUNT = PRINTED_NETWORK_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.SeriesNetwork <em>Series Network</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.SeriesNetwork
	 * @see org.patchbench.model.project.ProjectPackage#getSeriesNetwork()
	 * @generated
	 */
	public static final int SERIES_NETWORK = 57;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NETWORK__COMMENTS_BEFORE = PRINTED_NETWORK__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NETWORK__COMMENTS_INSIDE = PRINTED_NETWORK__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NETWORK__COMMENTS_AFTER = PRINTED_NETWORK__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Finest</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NETWORK__FINEST = PRINTED_NETWORK__FINEST;

	/**
	 * The feature id for the '<em><b>Matcher</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NETWORK__MATCHER = PRINTED_NETWORK__MATCHER;

	/**
	 * The feature id for the '<em><b>Link Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NETWORK__LINK_WIDTH = PRINTED_NETWORK_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Series Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_NETWORK_FEATURE_COUNT = PRINTED_NETWORK_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.CombNetwork <em>Comb Network</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.CombNetwork
	 * @see org.patchbench.model.project.ProjectPackage#getCombNetwork()
	 * @generated
	 */
	public static final int COMB_NETWORK = 58;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMB_NETWORK__COMMENTS_BEFORE = PRINTED_NETWORK__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMB_NETWORK__COMMENTS_INSIDE = PRINTED_NETWORK__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMB_NETWORK__COMMENTS_AFTER = PRINTED_NETWORK__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Finest</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMB_NETWORK__FINEST = PRINTED_NETWORK__FINEST;

	/**
	 * The feature id for the '<em><b>Matcher</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMB_NETWORK__MATCHER = PRINTED_NETWORK__MATCHER;

	/**
	 * The feature id for the '<em><b>Link Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMB_NETWORK__LINK_WIDTH = PRINTED_NETWORK_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Comb Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COMB_NETWORK_FEATURE_COUNT = PRINTED_NETWORK_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Matcher <em>Matcher</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Matcher
	 * @see org.patchbench.model.project.ProjectPackage#getMatcher()
	 * @generated
	 */
	public static final int MATCHER = 59;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHER__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHER__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHER__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Distance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHER__DISTANCE = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHER__WIDTH = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHER__LENGTH = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Matcher</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHER_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Backing <em>Backing</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Backing
	 * @see org.patchbench.model.project.ProjectPackage#getBacking()
	 * @generated
	 */
	public static final int BACKING = 60;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKING__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKING__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKING__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Substrate</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKING__SUBSTRATE = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Backing</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int BACKING_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.FeedThrough <em>Feed Through</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.FeedThrough
	 * @see org.patchbench.model.project.ProjectPackage#getFeedThrough()
	 * @generated
	 */
	public static final int FEED_THROUGH = 61;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FEED_THROUGH__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FEED_THROUGH__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FEED_THROUGH__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FEED_THROUGH__DIAMETER = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Gap</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FEED_THROUGH__GAP = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Feed Through</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FEED_THROUGH_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.ArrayBoard <em>Array Board</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.ArrayBoard
	 * @see org.patchbench.model.project.ProjectPackage#getArrayBoard()
	 * @generated
	 */
	public static final int ARRAY_BOARD = 62;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY_BOARD__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY_BOARD__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY_BOARD__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY_BOARD__LENGTH = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY_BOARD__WIDTH = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY_BOARD__X = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY_BOARD__Y = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Array Board</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ARRAY_BOARD_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnLayout <em>Drawn Layout</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnLayout
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnLayout()
	 * @generated
	 */
	public static final int DRAWN_LAYOUT = 63;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__COMMENTS_BEFORE = SUBJECT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__COMMENTS_INSIDE = SUBJECT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__COMMENTS_AFTER = SUBJECT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__NAME = SUBJECT__NAME;

	/**
	 * The feature id for the '<em><b>Operating Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__OPERATING_FREQUENCY = SUBJECT__OPERATING_FREQUENCY;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__REFERENCE = SUBJECT__REFERENCE;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__NOTES = SUBJECT__NOTES;

	/**
	 * The feature id for the '<em><b>Variables</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__VARIABLES = SUBJECT__VARIABLES;

	/**
	 * The feature id for the '<em><b>Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__SWEEP = SUBJECT__SWEEP;

	/**
	 * The feature id for the '<em><b>Drive</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__DRIVE = SUBJECT__DRIVE;

	/**
	 * The feature id for the '<em><b>Radar</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__RADAR = SUBJECT__RADAR;

	/**
	 * The feature id for the '<em><b>Measurements</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__MEASUREMENTS = SUBJECT__MEASUREMENTS;

	/**
	 * The feature id for the '<em><b>Patterns</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__PATTERNS = SUBJECT__PATTERNS;

	/**
	 * The feature id for the '<em><b>Compared</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__COMPARED = SUBJECT__COMPARED;

	/**
	 * The feature id for the '<em><b>Requirements</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__REQUIREMENTS = SUBJECT__REQUIREMENTS;

	/**
	 * The feature id for the '<em><b>Parameter Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__PARAMETER_SWEEP = SUBJECT__PARAMETER_SWEEP;

	/**
	 * The feature id for the '<em><b>Optimiser</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__OPTIMISER = SUBJECT__OPTIMISER;

	/**
	 * The feature id for the '<em><b>Tolerance</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__TOLERANCE = SUBJECT__TOLERANCE;

	/**
	 * The feature id for the '<em><b>Etching</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__ETCHING = SUBJECT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Layers</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__LAYERS = SUBJECT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Vias</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__VIAS = SUBJECT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Fences</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__FENCES = SUBJECT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Walls</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__WALLS = SUBJECT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__PARTS = SUBJECT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Holes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__HOLES = SUBJECT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Ports</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__PORTS = SUBJECT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Board</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT__BOARD = SUBJECT_FEATURE_COUNT + 8;

	/**
	 * The number of structural features of the '<em>Drawn Layout</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_LAYOUT_FEATURE_COUNT = SUBJECT_FEATURE_COUNT + 9;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.StackLayer <em>Stack Layer</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.StackLayer
	 * @see org.patchbench.model.project.ProjectPackage#getStackLayer()
	 * @generated
	 */
	public static final int STACK_LAYER = 64;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STACK_LAYER__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STACK_LAYER__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STACK_LAYER__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The number of structural features of the '<em>Stack Layer</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STACK_LAYER_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.CopperLayer <em>Copper Layer</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.CopperLayer
	 * @see org.patchbench.model.project.ProjectPackage#getCopperLayer()
	 * @generated
	 */
	public static final int COPPER_LAYER = 65;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COPPER_LAYER__COMMENTS_BEFORE = STACK_LAYER__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COPPER_LAYER__COMMENTS_INSIDE = STACK_LAYER__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COPPER_LAYER__COMMENTS_AFTER = STACK_LAYER__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COPPER_LAYER__NAME = STACK_LAYER_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Plane</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COPPER_LAYER__PLANE = STACK_LAYER_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Foil</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COPPER_LAYER__FOIL = STACK_LAYER_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Shapes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COPPER_LAYER__SHAPES = STACK_LAYER_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Copper Layer</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COPPER_LAYER_FEATURE_COUNT = STACK_LAYER_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DielectricLayer <em>Dielectric Layer</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DielectricLayer
	 * @see org.patchbench.model.project.ProjectPackage#getDielectricLayer()
	 * @generated
	 */
	public static final int DIELECTRIC_LAYER = 66;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_LAYER__COMMENTS_BEFORE = STACK_LAYER__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_LAYER__COMMENTS_INSIDE = STACK_LAYER__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_LAYER__COMMENTS_AFTER = STACK_LAYER__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Substrate</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_LAYER__SUBSTRATE = STACK_LAYER_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_LAYER__LENGTH = STACK_LAYER_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_LAYER__WIDTH = STACK_LAYER_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Shapes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_LAYER__SHAPES = STACK_LAYER_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Dielectric Layer</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DIELECTRIC_LAYER_FEATURE_COUNT = STACK_LAYER_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.AirLayer <em>Air Layer</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.AirLayer
	 * @see org.patchbench.model.project.ProjectPackage#getAirLayer()
	 * @generated
	 */
	public static final int AIR_LAYER = 67;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int AIR_LAYER__COMMENTS_BEFORE = STACK_LAYER__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int AIR_LAYER__COMMENTS_INSIDE = STACK_LAYER__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int AIR_LAYER__COMMENTS_AFTER = STACK_LAYER__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Thickness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int AIR_LAYER__THICKNESS = STACK_LAYER_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Permittivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int AIR_LAYER__PERMITTIVITY = STACK_LAYER_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Loss Tangent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int AIR_LAYER__LOSS_TANGENT = STACK_LAYER_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Air Layer</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int AIR_LAYER_FEATURE_COUNT = STACK_LAYER_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.CoverLayer <em>Cover Layer</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.CoverLayer
	 * @see org.patchbench.model.project.ProjectPackage#getCoverLayer()
	 * @generated
	 */
	public static final int COVER_LAYER = 68;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER_LAYER__COMMENTS_BEFORE = STACK_LAYER__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER_LAYER__COMMENTS_INSIDE = STACK_LAYER__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER_LAYER__COMMENTS_AFTER = STACK_LAYER__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Permittivity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER_LAYER__PERMITTIVITY = STACK_LAYER_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Loss Tangent</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER_LAYER__LOSS_TANGENT = STACK_LAYER_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Thickness</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER_LAYER__THICKNESS = STACK_LAYER_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Cover Layer</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int COVER_LAYER_FEATURE_COUNT = STACK_LAYER_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnShape <em>Drawn Shape</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnShape
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnShape()
	 * @generated
	 */
	public static final int DRAWN_SHAPE = 69;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_SHAPE__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_SHAPE__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_SHAPE__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Cut</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_SHAPE__CUT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_SHAPE__X = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_SHAPE__Y = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Rotation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_SHAPE__ROTATION = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Drawn Shape</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_SHAPE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnRectangle <em>Drawn Rectangle</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnRectangle
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnRectangle()
	 * @generated
	 */
	public static final int DRAWN_RECTANGLE = 70;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_RECTANGLE__COMMENTS_BEFORE = DRAWN_SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_RECTANGLE__COMMENTS_INSIDE = DRAWN_SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_RECTANGLE__COMMENTS_AFTER = DRAWN_SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Cut</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_RECTANGLE__CUT = DRAWN_SHAPE__CUT;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_RECTANGLE__X = DRAWN_SHAPE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_RECTANGLE__Y = DRAWN_SHAPE__Y;

	/**
	 * The feature id for the '<em><b>Rotation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_RECTANGLE__ROTATION = DRAWN_SHAPE__ROTATION;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_RECTANGLE__LENGTH = DRAWN_SHAPE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_RECTANGLE__WIDTH = DRAWN_SHAPE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Drawn Rectangle</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_RECTANGLE_FEATURE_COUNT = DRAWN_SHAPE_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnCircle <em>Drawn Circle</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnCircle
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnCircle()
	 * @generated
	 */
	public static final int DRAWN_CIRCLE = 71;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_CIRCLE__COMMENTS_BEFORE = DRAWN_SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_CIRCLE__COMMENTS_INSIDE = DRAWN_SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_CIRCLE__COMMENTS_AFTER = DRAWN_SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Cut</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_CIRCLE__CUT = DRAWN_SHAPE__CUT;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_CIRCLE__X = DRAWN_SHAPE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_CIRCLE__Y = DRAWN_SHAPE__Y;

	/**
	 * The feature id for the '<em><b>Rotation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_CIRCLE__ROTATION = DRAWN_SHAPE__ROTATION;

	/**
	 * The feature id for the '<em><b>Radius</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_CIRCLE__RADIUS = DRAWN_SHAPE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Drawn Circle</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_CIRCLE_FEATURE_COUNT = DRAWN_SHAPE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnEllipse <em>Drawn Ellipse</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnEllipse
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnEllipse()
	 * @generated
	 */
	public static final int DRAWN_ELLIPSE = 72;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_ELLIPSE__COMMENTS_BEFORE = DRAWN_SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_ELLIPSE__COMMENTS_INSIDE = DRAWN_SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_ELLIPSE__COMMENTS_AFTER = DRAWN_SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Cut</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_ELLIPSE__CUT = DRAWN_SHAPE__CUT;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_ELLIPSE__X = DRAWN_SHAPE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_ELLIPSE__Y = DRAWN_SHAPE__Y;

	/**
	 * The feature id for the '<em><b>Rotation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_ELLIPSE__ROTATION = DRAWN_SHAPE__ROTATION;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_ELLIPSE__LENGTH = DRAWN_SHAPE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_ELLIPSE__WIDTH = DRAWN_SHAPE_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Drawn Ellipse</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_ELLIPSE_FEATURE_COUNT = DRAWN_SHAPE_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnPolygon <em>Drawn Polygon</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnPolygon
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnPolygon()
	 * @generated
	 */
	public static final int DRAWN_POLYGON = 73;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POLYGON__COMMENTS_BEFORE = DRAWN_SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POLYGON__COMMENTS_INSIDE = DRAWN_SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POLYGON__COMMENTS_AFTER = DRAWN_SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Cut</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POLYGON__CUT = DRAWN_SHAPE__CUT;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POLYGON__X = DRAWN_SHAPE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POLYGON__Y = DRAWN_SHAPE__Y;

	/**
	 * The feature id for the '<em><b>Rotation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POLYGON__ROTATION = DRAWN_SHAPE__ROTATION;

	/**
	 * The feature id for the '<em><b>Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POLYGON__POINTS = DRAWN_SHAPE_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Drawn Polygon</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POLYGON_FEATURE_COUNT = DRAWN_SHAPE_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnPath <em>Drawn Path</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnPath
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnPath()
	 * @generated
	 */
	public static final int DRAWN_PATH = 74;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PATH__COMMENTS_BEFORE = DRAWN_SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PATH__COMMENTS_INSIDE = DRAWN_SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PATH__COMMENTS_AFTER = DRAWN_SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Cut</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PATH__CUT = DRAWN_SHAPE__CUT;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PATH__X = DRAWN_SHAPE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PATH__Y = DRAWN_SHAPE__Y;

	/**
	 * The feature id for the '<em><b>Rotation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PATH__ROTATION = DRAWN_SHAPE__ROTATION;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PATH__WIDTH = DRAWN_SHAPE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Mitre</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PATH__MITRE = DRAWN_SHAPE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PATH__POINTS = DRAWN_SHAPE_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Drawn Path</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PATH_FEATURE_COUNT = DRAWN_SHAPE_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.ShapeGroup <em>Shape Group</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.ShapeGroup
	 * @see org.patchbench.model.project.ProjectPackage#getShapeGroup()
	 * @generated
	 */
	public static final int SHAPE_GROUP = 75;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__COMMENTS_BEFORE = DRAWN_SHAPE__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__COMMENTS_INSIDE = DRAWN_SHAPE__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__COMMENTS_AFTER = DRAWN_SHAPE__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Cut</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__CUT = DRAWN_SHAPE__CUT;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__X = DRAWN_SHAPE__X;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__Y = DRAWN_SHAPE__Y;

	/**
	 * The feature id for the '<em><b>Rotation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__ROTATION = DRAWN_SHAPE__ROTATION;

	/**
	 * The feature id for the '<em><b>Mirror</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__MIRROR = DRAWN_SHAPE_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Count</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__COUNT = DRAWN_SHAPE_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Step X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__STEP_X = DRAWN_SHAPE_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Step Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__STEP_Y = DRAWN_SHAPE_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Step Angle</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__STEP_ANGLE = DRAWN_SHAPE_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Shapes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP__SHAPES = DRAWN_SHAPE_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Shape Group</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHAPE_GROUP_FEATURE_COUNT = DRAWN_SHAPE_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnPoint <em>Drawn Point</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnPoint
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnPoint()
	 * @generated
	 */
	public static final int DRAWN_POINT = 76;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POINT__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POINT__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POINT__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POINT__X = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POINT__Y = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Arc</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POINT__ARC = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Drawn Point</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_POINT_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnVia <em>Drawn Via</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnVia
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnVia()
	 * @generated
	 */
	public static final int DRAWN_VIA = 77;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_VIA__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_VIA__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_VIA__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_VIA__X = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_VIA__Y = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_VIA__DIAMETER = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_VIA__FROM = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_VIA__TO = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Drawn Via</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_VIA_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.ViaFence <em>Via Fence</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.ViaFence
	 * @see org.patchbench.model.project.ProjectPackage#getViaFence()
	 * @generated
	 */
	public static final int VIA_FENCE = 78;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VIA_FENCE__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VIA_FENCE__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VIA_FENCE__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VIA_FENCE__DIAMETER = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Pitch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VIA_FENCE__PITCH = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VIA_FENCE__FROM = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VIA_FENCE__TO = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Closed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VIA_FENCE__CLOSED = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VIA_FENCE__POINTS = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Via Fence</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VIA_FENCE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnWall <em>Drawn Wall</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnWall
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnWall()
	 * @generated
	 */
	public static final int DRAWN_WALL = 79;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_WALL__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_WALL__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_WALL__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>X1</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_WALL__X1 = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y1</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_WALL__Y1 = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>X2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_WALL__X2 = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Y2</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_WALL__Y2 = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_WALL__FROM = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_WALL__TO = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Drawn Wall</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_WALL_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnPart <em>Drawn Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnPart
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnPart()
	 * @generated
	 */
	public static final int DRAWN_PART = 80;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Layer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__LAYER = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__X = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__Y = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__LENGTH = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__WIDTH = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Direction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__DIRECTION = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__RESISTANCE = ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__INDUCTANCE = ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART__CAPACITANCE = ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The number of structural features of the '<em>Drawn Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PART_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 10;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.MountingHole <em>Mounting Hole</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.MountingHole
	 * @see org.patchbench.model.project.ProjectPackage#getMountingHole()
	 * @generated
	 */
	public static final int MOUNTING_HOLE = 81;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MOUNTING_HOLE__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MOUNTING_HOLE__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MOUNTING_HOLE__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MOUNTING_HOLE__X = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MOUNTING_HOLE__Y = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MOUNTING_HOLE__DIAMETER = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Clearance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MOUNTING_HOLE__CLEARANCE = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Mounting Hole</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MOUNTING_HOLE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnPort <em>Drawn Port</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnPort
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnPort()
	 * @generated
	 */
	public static final int DRAWN_PORT = 82;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PORT__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PORT__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PORT__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PORT__NAME = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Drawn Port</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_PORT_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.ProbePort <em>Probe Port</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.ProbePort
	 * @see org.patchbench.model.project.ProjectPackage#getProbePort()
	 * @generated
	 */
	public static final int PROBE_PORT = 83;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE_PORT__COMMENTS_BEFORE = DRAWN_PORT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE_PORT__COMMENTS_INSIDE = DRAWN_PORT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE_PORT__COMMENTS_AFTER = DRAWN_PORT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE_PORT__NAME = DRAWN_PORT__NAME;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE_PORT__X = DRAWN_PORT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE_PORT__Y = DRAWN_PORT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Diameter</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE_PORT__DIAMETER = DRAWN_PORT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE_PORT__FROM = DRAWN_PORT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE_PORT__TO = DRAWN_PORT_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Probe Port</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROBE_PORT_FEATURE_COUNT = DRAWN_PORT_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.LinePort <em>Line Port</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.LinePort
	 * @see org.patchbench.model.project.ProjectPackage#getLinePort()
	 * @generated
	 */
	public static final int LINE_PORT = 84;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE_PORT__COMMENTS_BEFORE = DRAWN_PORT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE_PORT__COMMENTS_INSIDE = DRAWN_PORT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE_PORT__COMMENTS_AFTER = DRAWN_PORT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE_PORT__NAME = DRAWN_PORT__NAME;

	/**
	 * The feature id for the '<em><b>Layer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE_PORT__LAYER = DRAWN_PORT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Reference</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE_PORT__REFERENCE = DRAWN_PORT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE_PORT__X = DRAWN_PORT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE_PORT__Y = DRAWN_PORT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE_PORT__WIDTH = DRAWN_PORT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Direction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE_PORT__DIRECTION = DRAWN_PORT_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Line Port</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LINE_PORT_FEATURE_COUNT = DRAWN_PORT_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.GapPort <em>Gap Port</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.GapPort
	 * @see org.patchbench.model.project.ProjectPackage#getGapPort()
	 * @generated
	 */
	public static final int GAP_PORT = 85;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GAP_PORT__COMMENTS_BEFORE = DRAWN_PORT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GAP_PORT__COMMENTS_INSIDE = DRAWN_PORT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GAP_PORT__COMMENTS_AFTER = DRAWN_PORT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GAP_PORT__NAME = DRAWN_PORT__NAME;

	/**
	 * The feature id for the '<em><b>Layer</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GAP_PORT__LAYER = DRAWN_PORT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GAP_PORT__X = DRAWN_PORT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Y</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GAP_PORT__Y = DRAWN_PORT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GAP_PORT__LENGTH = DRAWN_PORT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GAP_PORT__WIDTH = DRAWN_PORT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Direction</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GAP_PORT__DIRECTION = DRAWN_PORT_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Gap Port</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int GAP_PORT_FEATURE_COUNT = DRAWN_PORT_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.DrawnBoard <em>Drawn Board</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.DrawnBoard
	 * @see org.patchbench.model.project.ProjectPackage#getDrawnBoard()
	 * @generated
	 */
	public static final int DRAWN_BOARD = 86;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_BOARD__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_BOARD__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_BOARD__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Length</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_BOARD__LENGTH = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Width</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_BOARD__WIDTH = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Shapes</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_BOARD__SHAPES = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Drawn Board</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int DRAWN_BOARD_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.PortDrive <em>Port Drive</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.PortDrive
	 * @see org.patchbench.model.project.ProjectPackage#getPortDrive()
	 * @generated
	 */
	public static final int PORT_DRIVE = 87;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_DRIVE__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_DRIVE__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_DRIVE__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Sources</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_DRIVE__SOURCES = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Hybrid</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_DRIVE__HYBRID = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Terminations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_DRIVE__TERMINATIONS = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Matching</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_DRIVE__MATCHING = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Port Drive</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_DRIVE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.RadarPorts <em>Radar Ports</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.RadarPorts
	 * @see org.patchbench.model.project.ProjectPackage#getRadarPorts()
	 * @generated
	 */
	public static final int RADAR_PORTS = 88;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RADAR_PORTS__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RADAR_PORTS__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RADAR_PORTS__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Transmit</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RADAR_PORTS__TRANSMIT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Receive</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RADAR_PORTS__RECEIVE = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Field Of View</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RADAR_PORTS__FIELD_OF_VIEW = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Plane</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RADAR_PORTS__PLANE = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Centres</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RADAR_PORTS__CENTRES = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Radar Ports</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int RADAR_PORTS_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.PortSource <em>Port Source</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.PortSource
	 * @see org.patchbench.model.project.ProjectPackage#getPortSource()
	 * @generated
	 */
	public static final int PORT_SOURCE = 89;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_SOURCE__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_SOURCE__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_SOURCE__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_SOURCE__PORT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Amplitude</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_SOURCE__AMPLITUDE = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_SOURCE__PHASE = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Port Source</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_SOURCE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.HybridCoupler <em>Hybrid Coupler</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.HybridCoupler
	 * @see org.patchbench.model.project.ProjectPackage#getHybridCoupler()
	 * @generated
	 */
	public static final int HYBRID_COUPLER = 90;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int HYBRID_COUPLER__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int HYBRID_COUPLER__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int HYBRID_COUPLER__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>First</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int HYBRID_COUPLER__FIRST = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Second</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int HYBRID_COUPLER__SECOND = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Phase</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int HYBRID_COUPLER__PHASE = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Hybrid Coupler</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int HYBRID_COUPLER_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.PortTermination <em>Port Termination</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.PortTermination
	 * @see org.patchbench.model.project.ProjectPackage#getPortTermination()
	 * @generated
	 */
	public static final int PORT_TERMINATION = 91;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_TERMINATION__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_TERMINATION__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_TERMINATION__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_TERMINATION__PORT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Open</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_TERMINATION__OPEN = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_TERMINATION__RESISTANCE = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_TERMINATION__INDUCTANCE = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_TERMINATION__CAPACITANCE = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Port Termination</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PORT_TERMINATION_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.MatchingNetwork <em>Matching Network</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.MatchingNetwork
	 * @see org.patchbench.model.project.ProjectPackage#getMatchingNetwork()
	 * @generated
	 */
	public static final int MATCHING_NETWORK = 92;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_NETWORK__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_NETWORK__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_NETWORK__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Port</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_NETWORK__PORT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Package</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_NETWORK__PACKAGE = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Parts</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_NETWORK__PARTS = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Matching Network</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_NETWORK_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.MatchingPart <em>Matching Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.MatchingPart
	 * @see org.patchbench.model.project.ProjectPackage#getMatchingPart()
	 * @generated
	 */
	public static final int MATCHING_PART = 93;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_PART__COMMENTS_BEFORE = ELEMENT__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_PART__COMMENTS_INSIDE = ELEMENT__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_PART__COMMENTS_AFTER = ELEMENT__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_PART__RESISTANCE = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_PART__INDUCTANCE = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_PART__CAPACITANCE = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_PART__Q = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Matching Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATCHING_PART_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.SeriesPart <em>Series Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.SeriesPart
	 * @see org.patchbench.model.project.ProjectPackage#getSeriesPart()
	 * @generated
	 */
	public static final int SERIES_PART = 94;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_PART__COMMENTS_BEFORE = MATCHING_PART__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_PART__COMMENTS_INSIDE = MATCHING_PART__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_PART__COMMENTS_AFTER = MATCHING_PART__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_PART__RESISTANCE = MATCHING_PART__RESISTANCE;

	/**
	 * The feature id for the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_PART__INDUCTANCE = MATCHING_PART__INDUCTANCE;

	/**
	 * The feature id for the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_PART__CAPACITANCE = MATCHING_PART__CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_PART__Q = MATCHING_PART__Q;

	/**
	 * The number of structural features of the '<em>Series Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SERIES_PART_FEATURE_COUNT = MATCHING_PART_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.ShuntPart <em>Shunt Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.ShuntPart
	 * @see org.patchbench.model.project.ProjectPackage#getShuntPart()
	 * @generated
	 */
	public static final int SHUNT_PART = 95;

	/**
	 * The feature id for the '<em><b>Comments Before</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHUNT_PART__COMMENTS_BEFORE = MATCHING_PART__COMMENTS_BEFORE;

	/**
	 * The feature id for the '<em><b>Comments Inside</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHUNT_PART__COMMENTS_INSIDE = MATCHING_PART__COMMENTS_INSIDE;

	/**
	 * The feature id for the '<em><b>Comments After</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHUNT_PART__COMMENTS_AFTER = MATCHING_PART__COMMENTS_AFTER;

	/**
	 * The feature id for the '<em><b>Resistance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHUNT_PART__RESISTANCE = MATCHING_PART__RESISTANCE;

	/**
	 * The feature id for the '<em><b>Inductance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHUNT_PART__INDUCTANCE = MATCHING_PART__INDUCTANCE;

	/**
	 * The feature id for the '<em><b>Capacitance</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHUNT_PART__CAPACITANCE = MATCHING_PART__CAPACITANCE;

	/**
	 * The feature id for the '<em><b>Q</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHUNT_PART__Q = MATCHING_PART__Q;

	/**
	 * The number of structural features of the '<em>Shunt Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int SHUNT_PART_FEATURE_COUNT = MATCHING_PART_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.ChipPackage <em>Chip Package</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.ChipPackage
	 * @see org.patchbench.model.project.ProjectPackage#getChipPackage()
	 * @generated
	 */
	public static final int CHIP_PACKAGE = 96;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Mirror <em>Mirror</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Mirror
	 * @see org.patchbench.model.project.ProjectPackage#getMirror()
	 * @generated
	 */
	public static final int MIRROR = 97;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.SequentialRotation <em>Sequential Rotation</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.SequentialRotation
	 * @see org.patchbench.model.project.ProjectPackage#getSequentialRotation()
	 * @generated
	 */
	public static final int SEQUENTIAL_ROTATION = 98;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.ArrayGround <em>Array Ground</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.ArrayGround
	 * @see org.patchbench.model.project.ProjectPackage#getArrayGround()
	 * @generated
	 */
	public static final int ARRAY_GROUND = 99;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.RadarCentres <em>Radar Centres</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.RadarCentres
	 * @see org.patchbench.model.project.ProjectPackage#getRadarCentres()
	 * @generated
	 */
	public static final int RADAR_CENTRES = 100;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Axis <em>Axis</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Axis
	 * @see org.patchbench.model.project.ProjectPackage#getAxis()
	 * @generated
	 */
	public static final int AXIS = 101;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Sense <em>Sense</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Sense
	 * @see org.patchbench.model.project.ProjectPackage#getSense()
	 * @generated
	 */
	public static final int SENSE = 102;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.StudySolver <em>Study Solver</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.StudySolver
	 * @see org.patchbench.model.project.ProjectPackage#getStudySolver()
	 * @generated
	 */
	public static final int STUDY_SOLVER = 103;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.CutPlane <em>Cut Plane</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.CutPlane
	 * @see org.patchbench.model.project.ProjectPackage#getCutPlane()
	 * @generated
	 */
	public static final int CUT_PLANE = 104;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Distribution <em>Distribution</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Distribution
	 * @see org.patchbench.model.project.ProjectPackage#getDistribution()
	 * @generated
	 */
	public static final int DISTRIBUTION = 105;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Conductor <em>Conductor</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Conductor
	 * @see org.patchbench.model.project.ProjectPackage#getConductor()
	 * @generated
	 */
	public static final int CONDUCTOR = 106;

	/**
	 * The meta object id for the '{@link org.patchbench.model.project.Finish <em>Finish</em>}' enum.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.model.project.Finish
	 * @see org.patchbench.model.project.ProjectPackage#getFinish()
	 * @generated
	 */
	public static final int FINISH = 107;

	/**
	 * The meta object id for the '<em>Length</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.core.quantity.Expression
	 * @see org.patchbench.model.project.ProjectPackage#getLength()
	 * @generated
	 */
	public static final int LENGTH = 108;

	/**
	 * The meta object id for the '<em>Frequency</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.core.quantity.Expression
	 * @see org.patchbench.model.project.ProjectPackage#getFrequency()
	 * @generated
	 */
	public static final int FREQUENCY = 109;

	/**
	 * The meta object id for the '<em>Impedance</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.core.quantity.Expression
	 * @see org.patchbench.model.project.ProjectPackage#getImpedance()
	 * @generated
	 */
	public static final int IMPEDANCE = 110;

	/**
	 * The meta object id for the '<em>Inductance</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.core.quantity.Expression
	 * @see org.patchbench.model.project.ProjectPackage#getInductance()
	 * @generated
	 */
	public static final int INDUCTANCE = 111;

	/**
	 * The meta object id for the '<em>Capacitance</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.core.quantity.Expression
	 * @see org.patchbench.model.project.ProjectPackage#getCapacitance()
	 * @generated
	 */
	public static final int CAPACITANCE = 112;

	/**
	 * The meta object id for the '<em>Conductivity</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.core.quantity.Expression
	 * @see org.patchbench.model.project.ProjectPackage#getConductivity()
	 * @generated
	 */
	public static final int CONDUCTIVITY = 113;

	/**
	 * The meta object id for the '<em>Ratio</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.core.quantity.Expression
	 * @see org.patchbench.model.project.ProjectPackage#getRatio()
	 * @generated
	 */
	public static final int RATIO = 114;

	/**
	 * The meta object id for the '<em>Count</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.core.quantity.Expression
	 * @see org.patchbench.model.project.ProjectPackage#getCount()
	 * @generated
	 */
	public static final int COUNT = 115;

	/**
	 * The meta object id for the '<em>Angle</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.core.quantity.Expression
	 * @see org.patchbench.model.project.ProjectPackage#getAngle()
	 * @generated
	 */
	public static final int ANGLE = 116;

	/**
	 * The meta object id for the '<em>Level</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.core.quantity.Expression
	 * @see org.patchbench.model.project.ProjectPackage#getLevel()
	 * @generated
	 */
	public static final int LEVEL = 117;

	/**
	 * The meta object id for the '<em>Value</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.patchbench.core.quantity.Expression
	 * @see org.patchbench.model.project.ProjectPackage#getValue()
	 * @generated
	 */
	public static final int VALUE = 118;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass elementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass projectEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass variableEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass substrateEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass dielectricPointEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass subjectEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass antennaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass shapeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass rectangleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass circleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass triangleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass annularRingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass shortedEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass uSlotEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass polygonEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass holeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass vertexEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass feedEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass probeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass lineEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass transformerEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass apertureEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass pinEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass neighbourEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass coverEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass boardEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sweepEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass measuredBoardEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass patternRecordEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass cutRecordEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass bandLimitsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass requiredBandEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass requirementSetEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass studyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass variationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass sweepStudyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass optimiserStudyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass toleranceStudyEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass arrayEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass latticeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass linearLatticeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass gridLatticeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass rectangularLatticeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass triangularLatticeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass circularLatticeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass tableLatticeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass positionEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass taperEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass uniformTaperEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass chebyshevTaperEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass taylorTaperEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass customTaperEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass steeringEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass networkEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass separatePortsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass printedNetworkEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass corporateNetworkEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass seriesNetworkEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass combNetworkEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass matcherEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass backingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass feedThroughEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass arrayBoardEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnLayoutEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass stackLayerEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass copperLayerEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass dielectricLayerEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass airLayerEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass coverLayerEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnShapeEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnRectangleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnCircleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnEllipseEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnPolygonEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnPathEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass shapeGroupEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnPointEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnViaEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass viaFenceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnWallEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnPartEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass mountingHoleEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnPortEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass probePortEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass linePortEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass gapPortEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass drawnBoardEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass portDriveEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass radarPortsEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass portSourceEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass hybridCouplerEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass portTerminationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass matchingNetworkEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass matchingPartEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass seriesPartEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass shuntPartEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum chipPackageEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum mirrorEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum sequentialRotationEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum arrayGroundEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum radarCentresEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum axisEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum senseEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum studySolverEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum cutPlaneEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum distributionEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum conductorEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EEnum finishEEnum = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType lengthEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType frequencyEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType impedanceEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType inductanceEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType capacitanceEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType conductivityEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType ratioEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType countEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType angleEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType levelEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType valueEDataType = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.patchbench.model.project.ProjectPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private ProjectPackage() {
		super(eNS_URI, ProjectFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link ProjectPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static ProjectPackage init() {
		if (isInited) return (ProjectPackage)EPackage.Registry.INSTANCE.getEPackage(ProjectPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredProjectPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		ProjectPackage theProjectPackage = registeredProjectPackage instanceof ProjectPackage ? (ProjectPackage)registeredProjectPackage : new ProjectPackage();

		isInited = true;

		// Create package meta-data objects
		theProjectPackage.createPackageContents();

		// Initialize created meta-data
		theProjectPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		theProjectPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(ProjectPackage.eNS_URI, theProjectPackage);
		return theProjectPackage;
	}


	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Element <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Element</em>'.
	 * @see org.patchbench.model.project.Element
	 * @generated
	 */
	public EClass getElement() {
		return elementEClass;
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.patchbench.model.project.Element#getCommentsBefore <em>Comments Before</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Comments Before</em>'.
	 * @see org.patchbench.model.project.Element#getCommentsBefore()
	 * @see #getElement()
	 * @generated
	 */
	public EAttribute getElement_CommentsBefore() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.patchbench.model.project.Element#getCommentsInside <em>Comments Inside</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Comments Inside</em>'.
	 * @see org.patchbench.model.project.Element#getCommentsInside()
	 * @see #getElement()
	 * @generated
	 */
	public EAttribute getElement_CommentsInside() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.patchbench.model.project.Element#getCommentsAfter <em>Comments After</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Comments After</em>'.
	 * @see org.patchbench.model.project.Element#getCommentsAfter()
	 * @see #getElement()
	 * @generated
	 */
	public EAttribute getElement_CommentsAfter() {
		return (EAttribute)elementEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Project <em>Project</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Project</em>'.
	 * @see org.patchbench.model.project.Project
	 * @generated
	 */
	public EClass getProject() {
		return projectEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Project#getVariables <em>Variables</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Variables</em>'.
	 * @see org.patchbench.model.project.Project#getVariables()
	 * @see #getProject()
	 * @generated
	 */
	public EReference getProject_Variables() {
		return (EReference)projectEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Project#getSubstrates <em>Substrates</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Substrates</em>'.
	 * @see org.patchbench.model.project.Project#getSubstrates()
	 * @see #getProject()
	 * @generated
	 */
	public EReference getProject_Substrates() {
		return (EReference)projectEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Project#getAntennas <em>Antennas</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Antennas</em>'.
	 * @see org.patchbench.model.project.Project#getAntennas()
	 * @see #getProject()
	 * @generated
	 */
	public EReference getProject_Antennas() {
		return (EReference)projectEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Project#getArrays <em>Arrays</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Arrays</em>'.
	 * @see org.patchbench.model.project.Project#getArrays()
	 * @see #getProject()
	 * @generated
	 */
	public EReference getProject_Arrays() {
		return (EReference)projectEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Project#getLayouts <em>Layouts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Layouts</em>'.
	 * @see org.patchbench.model.project.Project#getLayouts()
	 * @see #getProject()
	 * @generated
	 */
	public EReference getProject_Layouts() {
		return (EReference)projectEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Variable <em>Variable</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Variable</em>'.
	 * @see org.patchbench.model.project.Variable
	 * @generated
	 */
	public EClass getVariable() {
		return variableEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Variable#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.patchbench.model.project.Variable#getName()
	 * @see #getVariable()
	 * @generated
	 */
	public EAttribute getVariable_Name() {
		return (EAttribute)variableEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Variable#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.patchbench.model.project.Variable#getValue()
	 * @see #getVariable()
	 * @generated
	 */
	public EAttribute getVariable_Value() {
		return (EAttribute)variableEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Variable#getDescription <em>Description</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Description</em>'.
	 * @see org.patchbench.model.project.Variable#getDescription()
	 * @see #getVariable()
	 * @generated
	 */
	public EAttribute getVariable_Description() {
		return (EAttribute)variableEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Substrate <em>Substrate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Substrate</em>'.
	 * @see org.patchbench.model.project.Substrate
	 * @generated
	 */
	public EClass getSubstrate() {
		return substrateEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Substrate#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.patchbench.model.project.Substrate#getName()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EAttribute getSubstrate_Name() {
		return (EAttribute)substrateEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Substrate#getPermittivity <em>Permittivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Permittivity</em>'.
	 * @see org.patchbench.model.project.Substrate#getPermittivity()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EAttribute getSubstrate_Permittivity() {
		return (EAttribute)substrateEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Substrate#getPermittivityXY <em>Permittivity XY</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Permittivity XY</em>'.
	 * @see org.patchbench.model.project.Substrate#getPermittivityXY()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EAttribute getSubstrate_PermittivityXY() {
		return (EAttribute)substrateEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Substrate#getLossTangent <em>Loss Tangent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Tangent</em>'.
	 * @see org.patchbench.model.project.Substrate#getLossTangent()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EAttribute getSubstrate_LossTangent() {
		return (EAttribute)substrateEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Substrate#getFrequency <em>Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency</em>'.
	 * @see org.patchbench.model.project.Substrate#getFrequency()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EAttribute getSubstrate_Frequency() {
		return (EAttribute)substrateEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Substrate#getThickness <em>Thickness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Thickness</em>'.
	 * @see org.patchbench.model.project.Substrate#getThickness()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EAttribute getSubstrate_Thickness() {
		return (EAttribute)substrateEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Substrate#getConductor <em>Conductor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Conductor</em>'.
	 * @see org.patchbench.model.project.Substrate#getConductor()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EAttribute getSubstrate_Conductor() {
		return (EAttribute)substrateEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Substrate#getConductivity <em>Conductivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Conductivity</em>'.
	 * @see org.patchbench.model.project.Substrate#getConductivity()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EAttribute getSubstrate_Conductivity() {
		return (EAttribute)substrateEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Substrate#getCopperThickness <em>Copper Thickness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Copper Thickness</em>'.
	 * @see org.patchbench.model.project.Substrate#getCopperThickness()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EAttribute getSubstrate_CopperThickness() {
		return (EAttribute)substrateEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Substrate#getRoughness <em>Roughness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Roughness</em>'.
	 * @see org.patchbench.model.project.Substrate#getRoughness()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EAttribute getSubstrate_Roughness() {
		return (EAttribute)substrateEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Substrate#getFinish <em>Finish</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Finish</em>'.
	 * @see org.patchbench.model.project.Substrate#getFinish()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EAttribute getSubstrate_Finish() {
		return (EAttribute)substrateEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Substrate#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.patchbench.model.project.Substrate#getSource()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EAttribute getSubstrate_Source() {
		return (EAttribute)substrateEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Substrate#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Points</em>'.
	 * @see org.patchbench.model.project.Substrate#getPoints()
	 * @see #getSubstrate()
	 * @generated
	 */
	public EReference getSubstrate_Points() {
		return (EReference)substrateEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DielectricPoint <em>Dielectric Point</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Dielectric Point</em>'.
	 * @see org.patchbench.model.project.DielectricPoint
	 * @generated
	 */
	public EClass getDielectricPoint() {
		return dielectricPointEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DielectricPoint#getFrequency <em>Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency</em>'.
	 * @see org.patchbench.model.project.DielectricPoint#getFrequency()
	 * @see #getDielectricPoint()
	 * @generated
	 */
	public EAttribute getDielectricPoint_Frequency() {
		return (EAttribute)dielectricPointEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DielectricPoint#getPermittivity <em>Permittivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Permittivity</em>'.
	 * @see org.patchbench.model.project.DielectricPoint#getPermittivity()
	 * @see #getDielectricPoint()
	 * @generated
	 */
	public EAttribute getDielectricPoint_Permittivity() {
		return (EAttribute)dielectricPointEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DielectricPoint#getLossTangent <em>Loss Tangent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Tangent</em>'.
	 * @see org.patchbench.model.project.DielectricPoint#getLossTangent()
	 * @see #getDielectricPoint()
	 * @generated
	 */
	public EAttribute getDielectricPoint_LossTangent() {
		return (EAttribute)dielectricPointEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Subject <em>Subject</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Subject</em>'.
	 * @see org.patchbench.model.project.Subject
	 * @generated
	 */
	public EClass getSubject() {
		return subjectEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Subject#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.patchbench.model.project.Subject#getName()
	 * @see #getSubject()
	 * @generated
	 */
	public EAttribute getSubject_Name() {
		return (EAttribute)subjectEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Subject#getOperatingFrequency <em>Operating Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Operating Frequency</em>'.
	 * @see org.patchbench.model.project.Subject#getOperatingFrequency()
	 * @see #getSubject()
	 * @generated
	 */
	public EAttribute getSubject_OperatingFrequency() {
		return (EAttribute)subjectEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Subject#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference</em>'.
	 * @see org.patchbench.model.project.Subject#getReference()
	 * @see #getSubject()
	 * @generated
	 */
	public EAttribute getSubject_Reference() {
		return (EAttribute)subjectEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Subject#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.patchbench.model.project.Subject#getNotes()
	 * @see #getSubject()
	 * @generated
	 */
	public EAttribute getSubject_Notes() {
		return (EAttribute)subjectEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Subject#getVariables <em>Variables</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Variables</em>'.
	 * @see org.patchbench.model.project.Subject#getVariables()
	 * @see #getSubject()
	 * @generated
	 */
	public EReference getSubject_Variables() {
		return (EReference)subjectEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Subject#getSweep <em>Sweep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Sweep</em>'.
	 * @see org.patchbench.model.project.Subject#getSweep()
	 * @see #getSubject()
	 * @generated
	 */
	public EReference getSubject_Sweep() {
		return (EReference)subjectEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Subject#getDrive <em>Drive</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Drive</em>'.
	 * @see org.patchbench.model.project.Subject#getDrive()
	 * @see #getSubject()
	 * @generated
	 */
	public EReference getSubject_Drive() {
		return (EReference)subjectEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Subject#getRadar <em>Radar</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Radar</em>'.
	 * @see org.patchbench.model.project.Subject#getRadar()
	 * @see #getSubject()
	 * @generated
	 */
	public EReference getSubject_Radar() {
		return (EReference)subjectEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Subject#getMeasurements <em>Measurements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Measurements</em>'.
	 * @see org.patchbench.model.project.Subject#getMeasurements()
	 * @see #getSubject()
	 * @generated
	 */
	public EReference getSubject_Measurements() {
		return (EReference)subjectEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Subject#getPatterns <em>Patterns</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Patterns</em>'.
	 * @see org.patchbench.model.project.Subject#getPatterns()
	 * @see #getSubject()
	 * @generated
	 */
	public EReference getSubject_Patterns() {
		return (EReference)subjectEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Subject#isCompared <em>Compared</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Compared</em>'.
	 * @see org.patchbench.model.project.Subject#isCompared()
	 * @see #getSubject()
	 * @generated
	 */
	public EAttribute getSubject_Compared() {
		return (EAttribute)subjectEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Subject#getRequirements <em>Requirements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Requirements</em>'.
	 * @see org.patchbench.model.project.Subject#getRequirements()
	 * @see #getSubject()
	 * @generated
	 */
	public EReference getSubject_Requirements() {
		return (EReference)subjectEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Subject#getParameterSweep <em>Parameter Sweep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Parameter Sweep</em>'.
	 * @see org.patchbench.model.project.Subject#getParameterSweep()
	 * @see #getSubject()
	 * @generated
	 */
	public EReference getSubject_ParameterSweep() {
		return (EReference)subjectEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Subject#getOptimiser <em>Optimiser</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Optimiser</em>'.
	 * @see org.patchbench.model.project.Subject#getOptimiser()
	 * @see #getSubject()
	 * @generated
	 */
	public EReference getSubject_Optimiser() {
		return (EReference)subjectEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Subject#getTolerance <em>Tolerance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Tolerance</em>'.
	 * @see org.patchbench.model.project.Subject#getTolerance()
	 * @see #getSubject()
	 * @generated
	 */
	public EReference getSubject_Tolerance() {
		return (EReference)subjectEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Antenna <em>Antenna</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Antenna</em>'.
	 * @see org.patchbench.model.project.Antenna
	 * @generated
	 */
	public EClass getAntenna() {
		return antennaEClass;
	}

	/**
	 * Returns the meta object for the reference '{@link org.patchbench.model.project.Antenna#getSubstrate <em>Substrate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Substrate</em>'.
	 * @see org.patchbench.model.project.Antenna#getSubstrate()
	 * @see #getAntenna()
	 * @generated
	 */
	public EReference getAntenna_Substrate() {
		return (EReference)antennaEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Antenna#getAirGap <em>Air Gap</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Air Gap</em>'.
	 * @see org.patchbench.model.project.Antenna#getAirGap()
	 * @see #getAntenna()
	 * @generated
	 */
	public EAttribute getAntenna_AirGap() {
		return (EAttribute)antennaEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Antenna#getShape <em>Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Shape</em>'.
	 * @see org.patchbench.model.project.Antenna#getShape()
	 * @see #getAntenna()
	 * @generated
	 */
	public EReference getAntenna_Shape() {
		return (EReference)antennaEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Antenna#getFeed <em>Feed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Feed</em>'.
	 * @see org.patchbench.model.project.Antenna#getFeed()
	 * @see #getAntenna()
	 * @generated
	 */
	public EReference getAntenna_Feed() {
		return (EReference)antennaEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Antenna#getPins <em>Pins</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Pins</em>'.
	 * @see org.patchbench.model.project.Antenna#getPins()
	 * @see #getAntenna()
	 * @generated
	 */
	public EReference getAntenna_Pins() {
		return (EReference)antennaEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Antenna#getNeighbours <em>Neighbours</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Neighbours</em>'.
	 * @see org.patchbench.model.project.Antenna#getNeighbours()
	 * @see #getAntenna()
	 * @generated
	 */
	public EReference getAntenna_Neighbours() {
		return (EReference)antennaEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Antenna#getCover <em>Cover</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Cover</em>'.
	 * @see org.patchbench.model.project.Antenna#getCover()
	 * @see #getAntenna()
	 * @generated
	 */
	public EReference getAntenna_Cover() {
		return (EReference)antennaEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Antenna#getBoard <em>Board</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Board</em>'.
	 * @see org.patchbench.model.project.Antenna#getBoard()
	 * @see #getAntenna()
	 * @generated
	 */
	public EReference getAntenna_Board() {
		return (EReference)antennaEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Shape <em>Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Shape</em>'.
	 * @see org.patchbench.model.project.Shape
	 * @generated
	 */
	public EClass getShape() {
		return shapeEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Rectangle <em>Rectangle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Rectangle</em>'.
	 * @see org.patchbench.model.project.Rectangle
	 * @generated
	 */
	public EClass getRectangle() {
		return rectangleEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Rectangle#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.Rectangle#getLength()
	 * @see #getRectangle()
	 * @generated
	 */
	public EAttribute getRectangle_Length() {
		return (EAttribute)rectangleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Rectangle#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.Rectangle#getWidth()
	 * @see #getRectangle()
	 * @generated
	 */
	public EAttribute getRectangle_Width() {
		return (EAttribute)rectangleEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Rectangle#getCornerCut <em>Corner Cut</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Corner Cut</em>'.
	 * @see org.patchbench.model.project.Rectangle#getCornerCut()
	 * @see #getRectangle()
	 * @generated
	 */
	public EAttribute getRectangle_CornerCut() {
		return (EAttribute)rectangleEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Circle <em>Circle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Circle</em>'.
	 * @see org.patchbench.model.project.Circle
	 * @generated
	 */
	public EClass getCircle() {
		return circleEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Circle#getRadius <em>Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radius</em>'.
	 * @see org.patchbench.model.project.Circle#getRadius()
	 * @see #getCircle()
	 * @generated
	 */
	public EAttribute getCircle_Radius() {
		return (EAttribute)circleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Triangle <em>Triangle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Triangle</em>'.
	 * @see org.patchbench.model.project.Triangle
	 * @generated
	 */
	public EClass getTriangle() {
		return triangleEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Triangle#getSide <em>Side</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Side</em>'.
	 * @see org.patchbench.model.project.Triangle#getSide()
	 * @see #getTriangle()
	 * @generated
	 */
	public EAttribute getTriangle_Side() {
		return (EAttribute)triangleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.AnnularRing <em>Annular Ring</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Annular Ring</em>'.
	 * @see org.patchbench.model.project.AnnularRing
	 * @generated
	 */
	public EClass getAnnularRing() {
		return annularRingEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.AnnularRing#getRadius <em>Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radius</em>'.
	 * @see org.patchbench.model.project.AnnularRing#getRadius()
	 * @see #getAnnularRing()
	 * @generated
	 */
	public EAttribute getAnnularRing_Radius() {
		return (EAttribute)annularRingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.AnnularRing#getInnerRadius <em>Inner Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inner Radius</em>'.
	 * @see org.patchbench.model.project.AnnularRing#getInnerRadius()
	 * @see #getAnnularRing()
	 * @generated
	 */
	public EAttribute getAnnularRing_InnerRadius() {
		return (EAttribute)annularRingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Shorted <em>Shorted</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Shorted</em>'.
	 * @see org.patchbench.model.project.Shorted
	 * @generated
	 */
	public EClass getShorted() {
		return shortedEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Shorted#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.Shorted#getLength()
	 * @see #getShorted()
	 * @generated
	 */
	public EAttribute getShorted_Length() {
		return (EAttribute)shortedEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Shorted#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.Shorted#getWidth()
	 * @see #getShorted()
	 * @generated
	 */
	public EAttribute getShorted_Width() {
		return (EAttribute)shortedEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.USlot <em>USlot</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>USlot</em>'.
	 * @see org.patchbench.model.project.USlot
	 * @generated
	 */
	public EClass getUSlot() {
		return uSlotEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.USlot#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.USlot#getLength()
	 * @see #getUSlot()
	 * @generated
	 */
	public EAttribute getUSlot_Length() {
		return (EAttribute)uSlotEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.USlot#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.USlot#getWidth()
	 * @see #getUSlot()
	 * @generated
	 */
	public EAttribute getUSlot_Width() {
		return (EAttribute)uSlotEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.USlot#getSlotX <em>Slot X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Slot X</em>'.
	 * @see org.patchbench.model.project.USlot#getSlotX()
	 * @see #getUSlot()
	 * @generated
	 */
	public EAttribute getUSlot_SlotX() {
		return (EAttribute)uSlotEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.USlot#getSlotLength <em>Slot Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Slot Length</em>'.
	 * @see org.patchbench.model.project.USlot#getSlotLength()
	 * @see #getUSlot()
	 * @generated
	 */
	public EAttribute getUSlot_SlotLength() {
		return (EAttribute)uSlotEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.USlot#getSlotSpan <em>Slot Span</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Slot Span</em>'.
	 * @see org.patchbench.model.project.USlot#getSlotSpan()
	 * @see #getUSlot()
	 * @generated
	 */
	public EAttribute getUSlot_SlotSpan() {
		return (EAttribute)uSlotEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.USlot#getSlotWidth <em>Slot Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Slot Width</em>'.
	 * @see org.patchbench.model.project.USlot#getSlotWidth()
	 * @see #getUSlot()
	 * @generated
	 */
	public EAttribute getUSlot_SlotWidth() {
		return (EAttribute)uSlotEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Polygon <em>Polygon</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Polygon</em>'.
	 * @see org.patchbench.model.project.Polygon
	 * @generated
	 */
	public EClass getPolygon() {
		return polygonEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Polygon#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Points</em>'.
	 * @see org.patchbench.model.project.Polygon#getPoints()
	 * @see #getPolygon()
	 * @generated
	 */
	public EReference getPolygon_Points() {
		return (EReference)polygonEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Polygon#getHoles <em>Holes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Holes</em>'.
	 * @see org.patchbench.model.project.Polygon#getHoles()
	 * @see #getPolygon()
	 * @generated
	 */
	public EReference getPolygon_Holes() {
		return (EReference)polygonEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Hole <em>Hole</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Hole</em>'.
	 * @see org.patchbench.model.project.Hole
	 * @generated
	 */
	public EClass getHole() {
		return holeEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Hole#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Points</em>'.
	 * @see org.patchbench.model.project.Hole#getPoints()
	 * @see #getHole()
	 * @generated
	 */
	public EReference getHole_Points() {
		return (EReference)holeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Vertex <em>Vertex</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Vertex</em>'.
	 * @see org.patchbench.model.project.Vertex
	 * @generated
	 */
	public EClass getVertex() {
		return vertexEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Vertex#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.Vertex#getX()
	 * @see #getVertex()
	 * @generated
	 */
	public EAttribute getVertex_X() {
		return (EAttribute)vertexEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Vertex#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.Vertex#getY()
	 * @see #getVertex()
	 * @generated
	 */
	public EAttribute getVertex_Y() {
		return (EAttribute)vertexEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Feed <em>Feed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Feed</em>'.
	 * @see org.patchbench.model.project.Feed
	 * @generated
	 */
	public EClass getFeed() {
		return feedEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Probe <em>Probe</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Probe</em>'.
	 * @see org.patchbench.model.project.Probe
	 * @generated
	 */
	public EClass getProbe() {
		return probeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Probe#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.Probe#getX()
	 * @see #getProbe()
	 * @generated
	 */
	public EAttribute getProbe_X() {
		return (EAttribute)probeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Probe#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.Probe#getY()
	 * @see #getProbe()
	 * @generated
	 */
	public EAttribute getProbe_Y() {
		return (EAttribute)probeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Probe#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.patchbench.model.project.Probe#getDiameter()
	 * @see #getProbe()
	 * @generated
	 */
	public EAttribute getProbe_Diameter() {
		return (EAttribute)probeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Line <em>Line</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Line</em>'.
	 * @see org.patchbench.model.project.Line
	 * @generated
	 */
	public EClass getLine() {
		return lineEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Line#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.Line#getWidth()
	 * @see #getLine()
	 * @generated
	 */
	public EAttribute getLine_Width() {
		return (EAttribute)lineEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Line#getInset <em>Inset</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inset</em>'.
	 * @see org.patchbench.model.project.Line#getInset()
	 * @see #getLine()
	 * @generated
	 */
	public EAttribute getLine_Inset() {
		return (EAttribute)lineEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Line#getGap <em>Gap</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Gap</em>'.
	 * @see org.patchbench.model.project.Line#getGap()
	 * @see #getLine()
	 * @generated
	 */
	public EAttribute getLine_Gap() {
		return (EAttribute)lineEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Line#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.Line#getLength()
	 * @see #getLine()
	 * @generated
	 */
	public EAttribute getLine_Length() {
		return (EAttribute)lineEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Line#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.Line#getY()
	 * @see #getLine()
	 * @generated
	 */
	public EAttribute getLine_Y() {
		return (EAttribute)lineEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Line#getTransformer <em>Transformer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Transformer</em>'.
	 * @see org.patchbench.model.project.Line#getTransformer()
	 * @see #getLine()
	 * @generated
	 */
	public EReference getLine_Transformer() {
		return (EReference)lineEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Transformer <em>Transformer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Transformer</em>'.
	 * @see org.patchbench.model.project.Transformer
	 * @generated
	 */
	public EClass getTransformer() {
		return transformerEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Transformer#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.Transformer#getWidth()
	 * @see #getTransformer()
	 * @generated
	 */
	public EAttribute getTransformer_Width() {
		return (EAttribute)transformerEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Transformer#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.Transformer#getLength()
	 * @see #getTransformer()
	 * @generated
	 */
	public EAttribute getTransformer_Length() {
		return (EAttribute)transformerEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Aperture <em>Aperture</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Aperture</em>'.
	 * @see org.patchbench.model.project.Aperture
	 * @generated
	 */
	public EClass getAperture() {
		return apertureEClass;
	}

	/**
	 * Returns the meta object for the reference '{@link org.patchbench.model.project.Aperture#getSubstrate <em>Substrate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Substrate</em>'.
	 * @see org.patchbench.model.project.Aperture#getSubstrate()
	 * @see #getAperture()
	 * @generated
	 */
	public EReference getAperture_Substrate() {
		return (EReference)apertureEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Aperture#getSlotLength <em>Slot Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Slot Length</em>'.
	 * @see org.patchbench.model.project.Aperture#getSlotLength()
	 * @see #getAperture()
	 * @generated
	 */
	public EAttribute getAperture_SlotLength() {
		return (EAttribute)apertureEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Aperture#getSlotWidth <em>Slot Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Slot Width</em>'.
	 * @see org.patchbench.model.project.Aperture#getSlotWidth()
	 * @see #getAperture()
	 * @generated
	 */
	public EAttribute getAperture_SlotWidth() {
		return (EAttribute)apertureEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Aperture#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.Aperture#getWidth()
	 * @see #getAperture()
	 * @generated
	 */
	public EAttribute getAperture_Width() {
		return (EAttribute)apertureEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Aperture#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.Aperture#getLength()
	 * @see #getAperture()
	 * @generated
	 */
	public EAttribute getAperture_Length() {
		return (EAttribute)apertureEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Aperture#getStub <em>Stub</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stub</em>'.
	 * @see org.patchbench.model.project.Aperture#getStub()
	 * @see #getAperture()
	 * @generated
	 */
	public EAttribute getAperture_Stub() {
		return (EAttribute)apertureEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Pin <em>Pin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pin</em>'.
	 * @see org.patchbench.model.project.Pin
	 * @generated
	 */
	public EClass getPin() {
		return pinEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Pin#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.Pin#getX()
	 * @see #getPin()
	 * @generated
	 */
	public EAttribute getPin_X() {
		return (EAttribute)pinEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Pin#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.Pin#getY()
	 * @see #getPin()
	 * @generated
	 */
	public EAttribute getPin_Y() {
		return (EAttribute)pinEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Pin#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.patchbench.model.project.Pin#getDiameter()
	 * @see #getPin()
	 * @generated
	 */
	public EAttribute getPin_Diameter() {
		return (EAttribute)pinEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Neighbour <em>Neighbour</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Neighbour</em>'.
	 * @see org.patchbench.model.project.Neighbour
	 * @generated
	 */
	public EClass getNeighbour() {
		return neighbourEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Neighbour#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.Neighbour#getX()
	 * @see #getNeighbour()
	 * @generated
	 */
	public EAttribute getNeighbour_X() {
		return (EAttribute)neighbourEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Neighbour#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.Neighbour#getY()
	 * @see #getNeighbour()
	 * @generated
	 */
	public EAttribute getNeighbour_Y() {
		return (EAttribute)neighbourEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Cover <em>Cover</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cover</em>'.
	 * @see org.patchbench.model.project.Cover
	 * @generated
	 */
	public EClass getCover() {
		return coverEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Cover#getPermittivity <em>Permittivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Permittivity</em>'.
	 * @see org.patchbench.model.project.Cover#getPermittivity()
	 * @see #getCover()
	 * @generated
	 */
	public EAttribute getCover_Permittivity() {
		return (EAttribute)coverEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Cover#getLossTangent <em>Loss Tangent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Tangent</em>'.
	 * @see org.patchbench.model.project.Cover#getLossTangent()
	 * @see #getCover()
	 * @generated
	 */
	public EAttribute getCover_LossTangent() {
		return (EAttribute)coverEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Cover#getThickness <em>Thickness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Thickness</em>'.
	 * @see org.patchbench.model.project.Cover#getThickness()
	 * @see #getCover()
	 * @generated
	 */
	public EAttribute getCover_Thickness() {
		return (EAttribute)coverEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Board <em>Board</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Board</em>'.
	 * @see org.patchbench.model.project.Board
	 * @generated
	 */
	public EClass getBoard() {
		return boardEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Board#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.Board#getLength()
	 * @see #getBoard()
	 * @generated
	 */
	public EAttribute getBoard_Length() {
		return (EAttribute)boardEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Board#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.Board#getWidth()
	 * @see #getBoard()
	 * @generated
	 */
	public EAttribute getBoard_Width() {
		return (EAttribute)boardEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Board#isTruncatedSubstrate <em>Truncated Substrate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Truncated Substrate</em>'.
	 * @see org.patchbench.model.project.Board#isTruncatedSubstrate()
	 * @see #getBoard()
	 * @generated
	 */
	public EAttribute getBoard_TruncatedSubstrate() {
		return (EAttribute)boardEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Sweep <em>Sweep</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sweep</em>'.
	 * @see org.patchbench.model.project.Sweep
	 * @generated
	 */
	public EClass getSweep() {
		return sweepEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Sweep#getStart <em>Start</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Start</em>'.
	 * @see org.patchbench.model.project.Sweep#getStart()
	 * @see #getSweep()
	 * @generated
	 */
	public EAttribute getSweep_Start() {
		return (EAttribute)sweepEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Sweep#getStop <em>Stop</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stop</em>'.
	 * @see org.patchbench.model.project.Sweep#getStop()
	 * @see #getSweep()
	 * @generated
	 */
	public EAttribute getSweep_Stop() {
		return (EAttribute)sweepEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Sweep#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Points</em>'.
	 * @see org.patchbench.model.project.Sweep#getPoints()
	 * @see #getSweep()
	 * @generated
	 */
	public EAttribute getSweep_Points() {
		return (EAttribute)sweepEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.MeasuredBoard <em>Measured Board</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Measured Board</em>'.
	 * @see org.patchbench.model.project.MeasuredBoard
	 * @generated
	 */
	public EClass getMeasuredBoard() {
		return measuredBoardEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MeasuredBoard#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.patchbench.model.project.MeasuredBoard#getName()
	 * @see #getMeasuredBoard()
	 * @generated
	 */
	public EAttribute getMeasuredBoard_Name() {
		return (EAttribute)measuredBoardEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MeasuredBoard#getLot <em>Lot</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lot</em>'.
	 * @see org.patchbench.model.project.MeasuredBoard#getLot()
	 * @see #getMeasuredBoard()
	 * @generated
	 */
	public EAttribute getMeasuredBoard_Lot() {
		return (EAttribute)measuredBoardEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MeasuredBoard#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference</em>'.
	 * @see org.patchbench.model.project.MeasuredBoard#getReference()
	 * @see #getMeasuredBoard()
	 * @generated
	 */
	public EAttribute getMeasuredBoard_Reference() {
		return (EAttribute)measuredBoardEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MeasuredBoard#getExtensionPs <em>Extension Ps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Extension Ps</em>'.
	 * @see org.patchbench.model.project.MeasuredBoard#getExtensionPs()
	 * @see #getMeasuredBoard()
	 * @generated
	 */
	public EAttribute getMeasuredBoard_ExtensionPs() {
		return (EAttribute)measuredBoardEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MeasuredBoard#isHidden <em>Hidden</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hidden</em>'.
	 * @see org.patchbench.model.project.MeasuredBoard#isHidden()
	 * @see #getMeasuredBoard()
	 * @generated
	 */
	public EAttribute getMeasuredBoard_Hidden() {
		return (EAttribute)measuredBoardEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.MeasuredBoard#getBuilt <em>Built</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Built</em>'.
	 * @see org.patchbench.model.project.MeasuredBoard#getBuilt()
	 * @see #getMeasuredBoard()
	 * @generated
	 */
	public EReference getMeasuredBoard_Built() {
		return (EReference)measuredBoardEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MeasuredBoard#getData <em>Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Data</em>'.
	 * @see org.patchbench.model.project.MeasuredBoard#getData()
	 * @see #getMeasuredBoard()
	 * @generated
	 */
	public EAttribute getMeasuredBoard_Data() {
		return (EAttribute)measuredBoardEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.PatternRecord <em>Pattern Record</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Pattern Record</em>'.
	 * @see org.patchbench.model.project.PatternRecord
	 * @generated
	 */
	public EClass getPatternRecord() {
		return patternRecordEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PatternRecord#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.patchbench.model.project.PatternRecord#getName()
	 * @see #getPatternRecord()
	 * @generated
	 */
	public EAttribute getPatternRecord_Name() {
		return (EAttribute)patternRecordEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PatternRecord#getFrequency <em>Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Frequency</em>'.
	 * @see org.patchbench.model.project.PatternRecord#getFrequency()
	 * @see #getPatternRecord()
	 * @generated
	 */
	public EAttribute getPatternRecord_Frequency() {
		return (EAttribute)patternRecordEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PatternRecord#getBoresight <em>Boresight</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Boresight</em>'.
	 * @see org.patchbench.model.project.PatternRecord#getBoresight()
	 * @see #getPatternRecord()
	 * @generated
	 */
	public EAttribute getPatternRecord_Boresight() {
		return (EAttribute)patternRecordEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PatternRecord#isRelative <em>Relative</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Relative</em>'.
	 * @see org.patchbench.model.project.PatternRecord#isRelative()
	 * @see #getPatternRecord()
	 * @generated
	 */
	public EAttribute getPatternRecord_Relative() {
		return (EAttribute)patternRecordEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PatternRecord#isHidden <em>Hidden</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Hidden</em>'.
	 * @see org.patchbench.model.project.PatternRecord#isHidden()
	 * @see #getPatternRecord()
	 * @generated
	 */
	public EAttribute getPatternRecord_Hidden() {
		return (EAttribute)patternRecordEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.PatternRecord#getCuts <em>Cuts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Cuts</em>'.
	 * @see org.patchbench.model.project.PatternRecord#getCuts()
	 * @see #getPatternRecord()
	 * @generated
	 */
	public EReference getPatternRecord_Cuts() {
		return (EReference)patternRecordEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.CutRecord <em>Cut Record</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cut Record</em>'.
	 * @see org.patchbench.model.project.CutRecord
	 * @generated
	 */
	public EClass getCutRecord() {
		return cutRecordEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CutRecord#getPlane <em>Plane</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Plane</em>'.
	 * @see org.patchbench.model.project.CutRecord#getPlane()
	 * @see #getCutRecord()
	 * @generated
	 */
	public EAttribute getCutRecord_Plane() {
		return (EAttribute)cutRecordEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CutRecord#isCross <em>Cross</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cross</em>'.
	 * @see org.patchbench.model.project.CutRecord#isCross()
	 * @see #getCutRecord()
	 * @generated
	 */
	public EAttribute getCutRecord_Cross() {
		return (EAttribute)cutRecordEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CutRecord#getData <em>Data</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Data</em>'.
	 * @see org.patchbench.model.project.CutRecord#getData()
	 * @see #getCutRecord()
	 * @generated
	 */
	public EAttribute getCutRecord_Data() {
		return (EAttribute)cutRecordEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.BandLimits <em>Band Limits</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Band Limits</em>'.
	 * @see org.patchbench.model.project.BandLimits
	 * @generated
	 */
	public EClass getBandLimits() {
		return bandLimitsEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.BandLimits#getStart <em>Start</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Start</em>'.
	 * @see org.patchbench.model.project.BandLimits#getStart()
	 * @see #getBandLimits()
	 * @generated
	 */
	public EAttribute getBandLimits_Start() {
		return (EAttribute)bandLimitsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.BandLimits#getStop <em>Stop</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Stop</em>'.
	 * @see org.patchbench.model.project.BandLimits#getStop()
	 * @see #getBandLimits()
	 * @generated
	 */
	public EAttribute getBandLimits_Stop() {
		return (EAttribute)bandLimitsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.BandLimits#getReturnLoss <em>Return Loss</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Return Loss</em>'.
	 * @see org.patchbench.model.project.BandLimits#getReturnLoss()
	 * @see #getBandLimits()
	 * @generated
	 */
	public EAttribute getBandLimits_ReturnLoss() {
		return (EAttribute)bandLimitsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.BandLimits#getGain <em>Gain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Gain</em>'.
	 * @see org.patchbench.model.project.BandLimits#getGain()
	 * @see #getBandLimits()
	 * @generated
	 */
	public EAttribute getBandLimits_Gain() {
		return (EAttribute)bandLimitsEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.BandLimits#getRealisedGain <em>Realised Gain</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Realised Gain</em>'.
	 * @see org.patchbench.model.project.BandLimits#getRealisedGain()
	 * @see #getBandLimits()
	 * @generated
	 */
	public EAttribute getBandLimits_RealisedGain() {
		return (EAttribute)bandLimitsEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.BandLimits#getAxialRatio <em>Axial Ratio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Axial Ratio</em>'.
	 * @see org.patchbench.model.project.BandLimits#getAxialRatio()
	 * @see #getBandLimits()
	 * @generated
	 */
	public EAttribute getBandLimits_AxialRatio() {
		return (EAttribute)bandLimitsEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.BandLimits#getCone <em>Cone</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cone</em>'.
	 * @see org.patchbench.model.project.BandLimits#getCone()
	 * @see #getBandLimits()
	 * @generated
	 */
	public EAttribute getBandLimits_Cone() {
		return (EAttribute)bandLimitsEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.BandLimits#getSense <em>Sense</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sense</em>'.
	 * @see org.patchbench.model.project.BandLimits#getSense()
	 * @see #getBandLimits()
	 * @generated
	 */
	public EAttribute getBandLimits_Sense() {
		return (EAttribute)bandLimitsEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.BandLimits#getIsolation <em>Isolation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Isolation</em>'.
	 * @see org.patchbench.model.project.BandLimits#getIsolation()
	 * @see #getBandLimits()
	 * @generated
	 */
	public EAttribute getBandLimits_Isolation() {
		return (EAttribute)bandLimitsEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.BandLimits#getSideLobes <em>Side Lobes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Side Lobes</em>'.
	 * @see org.patchbench.model.project.BandLimits#getSideLobes()
	 * @see #getBandLimits()
	 * @generated
	 */
	public EAttribute getBandLimits_SideLobes() {
		return (EAttribute)bandLimitsEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.BandLimits#getFrontToBack <em>Front To Back</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Front To Back</em>'.
	 * @see org.patchbench.model.project.BandLimits#getFrontToBack()
	 * @see #getBandLimits()
	 * @generated
	 */
	public EAttribute getBandLimits_FrontToBack() {
		return (EAttribute)bandLimitsEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.BandLimits#getPort <em>Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port</em>'.
	 * @see org.patchbench.model.project.BandLimits#getPort()
	 * @see #getBandLimits()
	 * @generated
	 */
	public EAttribute getBandLimits_Port() {
		return (EAttribute)bandLimitsEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.RequiredBand <em>Required Band</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Required Band</em>'.
	 * @see org.patchbench.model.project.RequiredBand
	 * @generated
	 */
	public EClass getRequiredBand() {
		return requiredBandEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.RequirementSet <em>Requirement Set</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Requirement Set</em>'.
	 * @see org.patchbench.model.project.RequirementSet
	 * @generated
	 */
	public EClass getRequirementSet() {
		return requirementSetEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.RequirementSet#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.RequirementSet#getLength()
	 * @see #getRequirementSet()
	 * @generated
	 */
	public EAttribute getRequirementSet_Length() {
		return (EAttribute)requirementSetEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.RequirementSet#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.RequirementSet#getWidth()
	 * @see #getRequirementSet()
	 * @generated
	 */
	public EAttribute getRequirementSet_Width() {
		return (EAttribute)requirementSetEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.RequirementSet#getHeight <em>Height</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Height</em>'.
	 * @see org.patchbench.model.project.RequirementSet#getHeight()
	 * @see #getRequirementSet()
	 * @generated
	 */
	public EAttribute getRequirementSet_Height() {
		return (EAttribute)requirementSetEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.RequirementSet#getBands <em>Bands</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Bands</em>'.
	 * @see org.patchbench.model.project.RequirementSet#getBands()
	 * @see #getRequirementSet()
	 * @generated
	 */
	public EReference getRequirementSet_Bands() {
		return (EReference)requirementSetEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Study <em>Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Study</em>'.
	 * @see org.patchbench.model.project.Study
	 * @generated
	 */
	public EClass getStudy() {
		return studyEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Study#getSolver <em>Solver</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Solver</em>'.
	 * @see org.patchbench.model.project.Study#getSolver()
	 * @see #getStudy()
	 * @generated
	 */
	public EAttribute getStudy_Solver() {
		return (EAttribute)studyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Variation <em>Variation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Variation</em>'.
	 * @see org.patchbench.model.project.Variation
	 * @generated
	 */
	public EClass getVariation() {
		return variationEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Variation#getParameter <em>Parameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Parameter</em>'.
	 * @see org.patchbench.model.project.Variation#getParameter()
	 * @see #getVariation()
	 * @generated
	 */
	public EAttribute getVariation_Parameter() {
		return (EAttribute)variationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Variation#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.patchbench.model.project.Variation#getFrom()
	 * @see #getVariation()
	 * @generated
	 */
	public EAttribute getVariation_From() {
		return (EAttribute)variationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Variation#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.patchbench.model.project.Variation#getTo()
	 * @see #getVariation()
	 * @generated
	 */
	public EAttribute getVariation_To() {
		return (EAttribute)variationEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Variation#getSteps <em>Steps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Steps</em>'.
	 * @see org.patchbench.model.project.Variation#getSteps()
	 * @see #getVariation()
	 * @generated
	 */
	public EAttribute getVariation_Steps() {
		return (EAttribute)variationEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.SweepStudy <em>Sweep Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Sweep Study</em>'.
	 * @see org.patchbench.model.project.SweepStudy
	 * @generated
	 */
	public EClass getSweepStudy() {
		return sweepStudyEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.SweepStudy#getFigure <em>Figure</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Figure</em>'.
	 * @see org.patchbench.model.project.SweepStudy#getFigure()
	 * @see #getSweepStudy()
	 * @generated
	 */
	public EAttribute getSweepStudy_Figure() {
		return (EAttribute)sweepStudyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.SweepStudy#getVariables <em>Variables</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Variables</em>'.
	 * @see org.patchbench.model.project.SweepStudy#getVariables()
	 * @see #getSweepStudy()
	 * @generated
	 */
	public EReference getSweepStudy_Variables() {
		return (EReference)sweepStudyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.OptimiserStudy <em>Optimiser Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Optimiser Study</em>'.
	 * @see org.patchbench.model.project.OptimiserStudy
	 * @generated
	 */
	public EClass getOptimiserStudy() {
		return optimiserStudyEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.OptimiserStudy#getTrials <em>Trials</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Trials</em>'.
	 * @see org.patchbench.model.project.OptimiserStudy#getTrials()
	 * @see #getOptimiserStudy()
	 * @generated
	 */
	public EAttribute getOptimiserStudy_Trials() {
		return (EAttribute)optimiserStudyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.OptimiserStudy#getVariables <em>Variables</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Variables</em>'.
	 * @see org.patchbench.model.project.OptimiserStudy#getVariables()
	 * @see #getOptimiserStudy()
	 * @generated
	 */
	public EReference getOptimiserStudy_Variables() {
		return (EReference)optimiserStudyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.ToleranceStudy <em>Tolerance Study</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Tolerance Study</em>'.
	 * @see org.patchbench.model.project.ToleranceStudy
	 * @generated
	 */
	public EClass getToleranceStudy() {
		return toleranceStudyEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ToleranceStudy#getPermittivity <em>Permittivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Permittivity</em>'.
	 * @see org.patchbench.model.project.ToleranceStudy#getPermittivity()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	public EAttribute getToleranceStudy_Permittivity() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ToleranceStudy#getLossTangent <em>Loss Tangent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Tangent</em>'.
	 * @see org.patchbench.model.project.ToleranceStudy#getLossTangent()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	public EAttribute getToleranceStudy_LossTangent() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ToleranceStudy#getThickness <em>Thickness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Thickness</em>'.
	 * @see org.patchbench.model.project.ToleranceStudy#getThickness()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	public EAttribute getToleranceStudy_Thickness() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ToleranceStudy#getAirGap <em>Air Gap</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Air Gap</em>'.
	 * @see org.patchbench.model.project.ToleranceStudy#getAirGap()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	public EAttribute getToleranceStudy_AirGap() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ToleranceStudy#getEtching <em>Etching</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Etching</em>'.
	 * @see org.patchbench.model.project.ToleranceStudy#getEtching()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	public EAttribute getToleranceStudy_Etching() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ToleranceStudy#getFeedPosition <em>Feed Position</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Feed Position</em>'.
	 * @see org.patchbench.model.project.ToleranceStudy#getFeedPosition()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	public EAttribute getToleranceStudy_FeedPosition() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ToleranceStudy#getDistribution <em>Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Distribution</em>'.
	 * @see org.patchbench.model.project.ToleranceStudy#getDistribution()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	public EAttribute getToleranceStudy_Distribution() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ToleranceStudy#getSamples <em>Samples</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Samples</em>'.
	 * @see org.patchbench.model.project.ToleranceStudy#getSamples()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	public EAttribute getToleranceStudy_Samples() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ToleranceStudy#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.patchbench.model.project.ToleranceStudy#getSeed()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	public EAttribute getToleranceStudy_Seed() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ToleranceStudy#isDirect <em>Direct</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Direct</em>'.
	 * @see org.patchbench.model.project.ToleranceStudy#isDirect()
	 * @see #getToleranceStudy()
	 * @generated
	 */
	public EAttribute getToleranceStudy_Direct() {
		return (EAttribute)toleranceStudyEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Array <em>Array</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Array</em>'.
	 * @see org.patchbench.model.project.Array
	 * @generated
	 */
	public EClass getArray() {
		return arrayEClass;
	}

	/**
	 * Returns the meta object for the reference '{@link org.patchbench.model.project.Array#getElement <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Element</em>'.
	 * @see org.patchbench.model.project.Array#getElement()
	 * @see #getArray()
	 * @generated
	 */
	public EReference getArray_Element() {
		return (EReference)arrayEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Array#getRotation <em>Rotation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rotation</em>'.
	 * @see org.patchbench.model.project.Array#getRotation()
	 * @see #getArray()
	 * @generated
	 */
	public EAttribute getArray_Rotation() {
		return (EAttribute)arrayEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Array#getOff <em>Off</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Off</em>'.
	 * @see org.patchbench.model.project.Array#getOff()
	 * @see #getArray()
	 * @generated
	 */
	public EAttribute getArray_Off() {
		return (EAttribute)arrayEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Array#isCoupling <em>Coupling</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Coupling</em>'.
	 * @see org.patchbench.model.project.Array#isCoupling()
	 * @see #getArray()
	 * @generated
	 */
	public EAttribute getArray_Coupling() {
		return (EAttribute)arrayEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Array#getMargin <em>Margin</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Margin</em>'.
	 * @see org.patchbench.model.project.Array#getMargin()
	 * @see #getArray()
	 * @generated
	 */
	public EAttribute getArray_Margin() {
		return (EAttribute)arrayEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Array#getLattice <em>Lattice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Lattice</em>'.
	 * @see org.patchbench.model.project.Array#getLattice()
	 * @see #getArray()
	 * @generated
	 */
	public EReference getArray_Lattice() {
		return (EReference)arrayEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Array#getTaper <em>Taper</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Taper</em>'.
	 * @see org.patchbench.model.project.Array#getTaper()
	 * @see #getArray()
	 * @generated
	 */
	public EReference getArray_Taper() {
		return (EReference)arrayEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Array#getSteering <em>Steering</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Steering</em>'.
	 * @see org.patchbench.model.project.Array#getSteering()
	 * @see #getArray()
	 * @generated
	 */
	public EReference getArray_Steering() {
		return (EReference)arrayEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Array#getNetwork <em>Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Network</em>'.
	 * @see org.patchbench.model.project.Array#getNetwork()
	 * @see #getArray()
	 * @generated
	 */
	public EReference getArray_Network() {
		return (EReference)arrayEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Array#getPortPitch <em>Port Pitch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port Pitch</em>'.
	 * @see org.patchbench.model.project.Array#getPortPitch()
	 * @see #getArray()
	 * @generated
	 */
	public EAttribute getArray_PortPitch() {
		return (EAttribute)arrayEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Array#getGround <em>Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ground</em>'.
	 * @see org.patchbench.model.project.Array#getGround()
	 * @see #getArray()
	 * @generated
	 */
	public EAttribute getArray_Ground() {
		return (EAttribute)arrayEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.Array#getBacking <em>Backing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Backing</em>'.
	 * @see org.patchbench.model.project.Array#getBacking()
	 * @see #getArray()
	 * @generated
	 */
	public EReference getArray_Backing() {
		return (EReference)arrayEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Array#getFeedThrough <em>Feed Through</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Feed Through</em>'.
	 * @see org.patchbench.model.project.Array#getFeedThrough()
	 * @see #getArray()
	 * @generated
	 */
	public EReference getArray_FeedThrough() {
		return (EReference)arrayEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.Array#getBoard <em>Board</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Board</em>'.
	 * @see org.patchbench.model.project.Array#getBoard()
	 * @see #getArray()
	 * @generated
	 */
	public EReference getArray_Board() {
		return (EReference)arrayEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Lattice <em>Lattice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Lattice</em>'.
	 * @see org.patchbench.model.project.Lattice
	 * @generated
	 */
	public EClass getLattice() {
		return latticeEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.LinearLattice <em>Linear Lattice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Linear Lattice</em>'.
	 * @see org.patchbench.model.project.LinearLattice
	 * @generated
	 */
	public EClass getLinearLattice() {
		return linearLatticeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.LinearLattice#getCount <em>Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count</em>'.
	 * @see org.patchbench.model.project.LinearLattice#getCount()
	 * @see #getLinearLattice()
	 * @generated
	 */
	public EAttribute getLinearLattice_Count() {
		return (EAttribute)linearLatticeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.LinearLattice#getSpacing <em>Spacing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spacing</em>'.
	 * @see org.patchbench.model.project.LinearLattice#getSpacing()
	 * @see #getLinearLattice()
	 * @generated
	 */
	public EAttribute getLinearLattice_Spacing() {
		return (EAttribute)linearLatticeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.LinearLattice#getAxis <em>Axis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Axis</em>'.
	 * @see org.patchbench.model.project.LinearLattice#getAxis()
	 * @see #getLinearLattice()
	 * @generated
	 */
	public EAttribute getLinearLattice_Axis() {
		return (EAttribute)linearLatticeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.GridLattice <em>Grid Lattice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Grid Lattice</em>'.
	 * @see org.patchbench.model.project.GridLattice
	 * @generated
	 */
	public EClass getGridLattice() {
		return gridLatticeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.GridLattice#getCountX <em>Count X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count X</em>'.
	 * @see org.patchbench.model.project.GridLattice#getCountX()
	 * @see #getGridLattice()
	 * @generated
	 */
	public EAttribute getGridLattice_CountX() {
		return (EAttribute)gridLatticeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.GridLattice#getCountY <em>Count Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count Y</em>'.
	 * @see org.patchbench.model.project.GridLattice#getCountY()
	 * @see #getGridLattice()
	 * @generated
	 */
	public EAttribute getGridLattice_CountY() {
		return (EAttribute)gridLatticeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.GridLattice#getSpacingX <em>Spacing X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spacing X</em>'.
	 * @see org.patchbench.model.project.GridLattice#getSpacingX()
	 * @see #getGridLattice()
	 * @generated
	 */
	public EAttribute getGridLattice_SpacingX() {
		return (EAttribute)gridLatticeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.GridLattice#getSpacingY <em>Spacing Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spacing Y</em>'.
	 * @see org.patchbench.model.project.GridLattice#getSpacingY()
	 * @see #getGridLattice()
	 * @generated
	 */
	public EAttribute getGridLattice_SpacingY() {
		return (EAttribute)gridLatticeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.RectangularLattice <em>Rectangular Lattice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Rectangular Lattice</em>'.
	 * @see org.patchbench.model.project.RectangularLattice
	 * @generated
	 */
	public EClass getRectangularLattice() {
		return rectangularLatticeEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.TriangularLattice <em>Triangular Lattice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Triangular Lattice</em>'.
	 * @see org.patchbench.model.project.TriangularLattice
	 * @generated
	 */
	public EClass getTriangularLattice() {
		return triangularLatticeEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.CircularLattice <em>Circular Lattice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Circular Lattice</em>'.
	 * @see org.patchbench.model.project.CircularLattice
	 * @generated
	 */
	public EClass getCircularLattice() {
		return circularLatticeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CircularLattice#getCount <em>Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count</em>'.
	 * @see org.patchbench.model.project.CircularLattice#getCount()
	 * @see #getCircularLattice()
	 * @generated
	 */
	public EAttribute getCircularLattice_Count() {
		return (EAttribute)circularLatticeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CircularLattice#getRadius <em>Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radius</em>'.
	 * @see org.patchbench.model.project.CircularLattice#getRadius()
	 * @see #getCircularLattice()
	 * @generated
	 */
	public EAttribute getCircularLattice_Radius() {
		return (EAttribute)circularLatticeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.TableLattice <em>Table Lattice</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Table Lattice</em>'.
	 * @see org.patchbench.model.project.TableLattice
	 * @generated
	 */
	public EClass getTableLattice() {
		return tableLatticeEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.TableLattice#getPositions <em>Positions</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Positions</em>'.
	 * @see org.patchbench.model.project.TableLattice#getPositions()
	 * @see #getTableLattice()
	 * @generated
	 */
	public EReference getTableLattice_Positions() {
		return (EReference)tableLatticeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Position <em>Position</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Position</em>'.
	 * @see org.patchbench.model.project.Position
	 * @generated
	 */
	public EClass getPosition() {
		return positionEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Position#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.Position#getX()
	 * @see #getPosition()
	 * @generated
	 */
	public EAttribute getPosition_X() {
		return (EAttribute)positionEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Position#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.Position#getY()
	 * @see #getPosition()
	 * @generated
	 */
	public EAttribute getPosition_Y() {
		return (EAttribute)positionEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Position#getRotation <em>Rotation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rotation</em>'.
	 * @see org.patchbench.model.project.Position#getRotation()
	 * @see #getPosition()
	 * @generated
	 */
	public EAttribute getPosition_Rotation() {
		return (EAttribute)positionEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Position#getAmplitude <em>Amplitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amplitude</em>'.
	 * @see org.patchbench.model.project.Position#getAmplitude()
	 * @see #getPosition()
	 * @generated
	 */
	public EAttribute getPosition_Amplitude() {
		return (EAttribute)positionEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Position#getPhase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phase</em>'.
	 * @see org.patchbench.model.project.Position#getPhase()
	 * @see #getPosition()
	 * @generated
	 */
	public EAttribute getPosition_Phase() {
		return (EAttribute)positionEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the reference '{@link org.patchbench.model.project.Position#getDesign <em>Design</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Design</em>'.
	 * @see org.patchbench.model.project.Position#getDesign()
	 * @see #getPosition()
	 * @generated
	 */
	public EReference getPosition_Design() {
		return (EReference)positionEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Taper <em>Taper</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Taper</em>'.
	 * @see org.patchbench.model.project.Taper
	 * @generated
	 */
	public EClass getTaper() {
		return taperEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.UniformTaper <em>Uniform Taper</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Uniform Taper</em>'.
	 * @see org.patchbench.model.project.UniformTaper
	 * @generated
	 */
	public EClass getUniformTaper() {
		return uniformTaperEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.ChebyshevTaper <em>Chebyshev Taper</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Chebyshev Taper</em>'.
	 * @see org.patchbench.model.project.ChebyshevTaper
	 * @generated
	 */
	public EClass getChebyshevTaper() {
		return chebyshevTaperEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ChebyshevTaper#getSideLobes <em>Side Lobes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Side Lobes</em>'.
	 * @see org.patchbench.model.project.ChebyshevTaper#getSideLobes()
	 * @see #getChebyshevTaper()
	 * @generated
	 */
	public EAttribute getChebyshevTaper_SideLobes() {
		return (EAttribute)chebyshevTaperEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.TaylorTaper <em>Taylor Taper</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Taylor Taper</em>'.
	 * @see org.patchbench.model.project.TaylorTaper
	 * @generated
	 */
	public EClass getTaylorTaper() {
		return taylorTaperEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.TaylorTaper#getSideLobes <em>Side Lobes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Side Lobes</em>'.
	 * @see org.patchbench.model.project.TaylorTaper#getSideLobes()
	 * @see #getTaylorTaper()
	 * @generated
	 */
	public EAttribute getTaylorTaper_SideLobes() {
		return (EAttribute)taylorTaperEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.TaylorTaper#getNbar <em>Nbar</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Nbar</em>'.
	 * @see org.patchbench.model.project.TaylorTaper#getNbar()
	 * @see #getTaylorTaper()
	 * @generated
	 */
	public EAttribute getTaylorTaper_Nbar() {
		return (EAttribute)taylorTaperEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.CustomTaper <em>Custom Taper</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Custom Taper</em>'.
	 * @see org.patchbench.model.project.CustomTaper
	 * @generated
	 */
	public EClass getCustomTaper() {
		return customTaperEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CustomTaper#getAmplitudes <em>Amplitudes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amplitudes</em>'.
	 * @see org.patchbench.model.project.CustomTaper#getAmplitudes()
	 * @see #getCustomTaper()
	 * @generated
	 */
	public EAttribute getCustomTaper_Amplitudes() {
		return (EAttribute)customTaperEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Steering <em>Steering</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Steering</em>'.
	 * @see org.patchbench.model.project.Steering
	 * @generated
	 */
	public EClass getSteering() {
		return steeringEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Steering#getTheta <em>Theta</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Theta</em>'.
	 * @see org.patchbench.model.project.Steering#getTheta()
	 * @see #getSteering()
	 * @generated
	 */
	public EAttribute getSteering_Theta() {
		return (EAttribute)steeringEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Steering#getPhi <em>Phi</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phi</em>'.
	 * @see org.patchbench.model.project.Steering#getPhi()
	 * @see #getSteering()
	 * @generated
	 */
	public EAttribute getSteering_Phi() {
		return (EAttribute)steeringEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Steering#getBits <em>Bits</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Bits</em>'.
	 * @see org.patchbench.model.project.Steering#getBits()
	 * @see #getSteering()
	 * @generated
	 */
	public EAttribute getSteering_Bits() {
		return (EAttribute)steeringEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Network <em>Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Network</em>'.
	 * @see org.patchbench.model.project.Network
	 * @generated
	 */
	public EClass getNetwork() {
		return networkEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.SeparatePorts <em>Separate Ports</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Separate Ports</em>'.
	 * @see org.patchbench.model.project.SeparatePorts
	 * @generated
	 */
	public EClass getSeparatePorts() {
		return separatePortsEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.PrintedNetwork <em>Printed Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Printed Network</em>'.
	 * @see org.patchbench.model.project.PrintedNetwork
	 * @generated
	 */
	public EClass getPrintedNetwork() {
		return printedNetworkEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PrintedNetwork#getFinest <em>Finest</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Finest</em>'.
	 * @see org.patchbench.model.project.PrintedNetwork#getFinest()
	 * @see #getPrintedNetwork()
	 * @generated
	 */
	public EAttribute getPrintedNetwork_Finest() {
		return (EAttribute)printedNetworkEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.PrintedNetwork#getMatcher <em>Matcher</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Matcher</em>'.
	 * @see org.patchbench.model.project.PrintedNetwork#getMatcher()
	 * @see #getPrintedNetwork()
	 * @generated
	 */
	public EReference getPrintedNetwork_Matcher() {
		return (EReference)printedNetworkEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.CorporateNetwork <em>Corporate Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Corporate Network</em>'.
	 * @see org.patchbench.model.project.CorporateNetwork
	 * @generated
	 */
	public EClass getCorporateNetwork() {
		return corporateNetworkEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CorporateNetwork#isWilkinson <em>Wilkinson</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Wilkinson</em>'.
	 * @see org.patchbench.model.project.CorporateNetwork#isWilkinson()
	 * @see #getCorporateNetwork()
	 * @generated
	 */
	public EAttribute getCorporateNetwork_Wilkinson() {
		return (EAttribute)corporateNetworkEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.SeriesNetwork <em>Series Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Series Network</em>'.
	 * @see org.patchbench.model.project.SeriesNetwork
	 * @generated
	 */
	public EClass getSeriesNetwork() {
		return seriesNetworkEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.SeriesNetwork#getLinkWidth <em>Link Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Link Width</em>'.
	 * @see org.patchbench.model.project.SeriesNetwork#getLinkWidth()
	 * @see #getSeriesNetwork()
	 * @generated
	 */
	public EAttribute getSeriesNetwork_LinkWidth() {
		return (EAttribute)seriesNetworkEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.CombNetwork <em>Comb Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Comb Network</em>'.
	 * @see org.patchbench.model.project.CombNetwork
	 * @generated
	 */
	public EClass getCombNetwork() {
		return combNetworkEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CombNetwork#getLinkWidth <em>Link Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Link Width</em>'.
	 * @see org.patchbench.model.project.CombNetwork#getLinkWidth()
	 * @see #getCombNetwork()
	 * @generated
	 */
	public EAttribute getCombNetwork_LinkWidth() {
		return (EAttribute)combNetworkEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Matcher <em>Matcher</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Matcher</em>'.
	 * @see org.patchbench.model.project.Matcher
	 * @generated
	 */
	public EClass getMatcher() {
		return matcherEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Matcher#getDistance <em>Distance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Distance</em>'.
	 * @see org.patchbench.model.project.Matcher#getDistance()
	 * @see #getMatcher()
	 * @generated
	 */
	public EAttribute getMatcher_Distance() {
		return (EAttribute)matcherEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Matcher#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.Matcher#getWidth()
	 * @see #getMatcher()
	 * @generated
	 */
	public EAttribute getMatcher_Width() {
		return (EAttribute)matcherEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.Matcher#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.Matcher#getLength()
	 * @see #getMatcher()
	 * @generated
	 */
	public EAttribute getMatcher_Length() {
		return (EAttribute)matcherEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.Backing <em>Backing</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Backing</em>'.
	 * @see org.patchbench.model.project.Backing
	 * @generated
	 */
	public EClass getBacking() {
		return backingEClass;
	}

	/**
	 * Returns the meta object for the reference '{@link org.patchbench.model.project.Backing#getSubstrate <em>Substrate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Substrate</em>'.
	 * @see org.patchbench.model.project.Backing#getSubstrate()
	 * @see #getBacking()
	 * @generated
	 */
	public EReference getBacking_Substrate() {
		return (EReference)backingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.FeedThrough <em>Feed Through</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Feed Through</em>'.
	 * @see org.patchbench.model.project.FeedThrough
	 * @generated
	 */
	public EClass getFeedThrough() {
		return feedThroughEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.FeedThrough#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.patchbench.model.project.FeedThrough#getDiameter()
	 * @see #getFeedThrough()
	 * @generated
	 */
	public EAttribute getFeedThrough_Diameter() {
		return (EAttribute)feedThroughEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.FeedThrough#getGap <em>Gap</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Gap</em>'.
	 * @see org.patchbench.model.project.FeedThrough#getGap()
	 * @see #getFeedThrough()
	 * @generated
	 */
	public EAttribute getFeedThrough_Gap() {
		return (EAttribute)feedThroughEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.ArrayBoard <em>Array Board</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Array Board</em>'.
	 * @see org.patchbench.model.project.ArrayBoard
	 * @generated
	 */
	public EClass getArrayBoard() {
		return arrayBoardEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ArrayBoard#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.ArrayBoard#getLength()
	 * @see #getArrayBoard()
	 * @generated
	 */
	public EAttribute getArrayBoard_Length() {
		return (EAttribute)arrayBoardEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ArrayBoard#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.ArrayBoard#getWidth()
	 * @see #getArrayBoard()
	 * @generated
	 */
	public EAttribute getArrayBoard_Width() {
		return (EAttribute)arrayBoardEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ArrayBoard#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.ArrayBoard#getX()
	 * @see #getArrayBoard()
	 * @generated
	 */
	public EAttribute getArrayBoard_X() {
		return (EAttribute)arrayBoardEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ArrayBoard#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.ArrayBoard#getY()
	 * @see #getArrayBoard()
	 * @generated
	 */
	public EAttribute getArrayBoard_Y() {
		return (EAttribute)arrayBoardEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnLayout <em>Drawn Layout</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Layout</em>'.
	 * @see org.patchbench.model.project.DrawnLayout
	 * @generated
	 */
	public EClass getDrawnLayout() {
		return drawnLayoutEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnLayout#getEtching <em>Etching</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Etching</em>'.
	 * @see org.patchbench.model.project.DrawnLayout#getEtching()
	 * @see #getDrawnLayout()
	 * @generated
	 */
	public EAttribute getDrawnLayout_Etching() {
		return (EAttribute)drawnLayoutEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.DrawnLayout#getLayers <em>Layers</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Layers</em>'.
	 * @see org.patchbench.model.project.DrawnLayout#getLayers()
	 * @see #getDrawnLayout()
	 * @generated
	 */
	public EReference getDrawnLayout_Layers() {
		return (EReference)drawnLayoutEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.DrawnLayout#getVias <em>Vias</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Vias</em>'.
	 * @see org.patchbench.model.project.DrawnLayout#getVias()
	 * @see #getDrawnLayout()
	 * @generated
	 */
	public EReference getDrawnLayout_Vias() {
		return (EReference)drawnLayoutEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.DrawnLayout#getFences <em>Fences</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Fences</em>'.
	 * @see org.patchbench.model.project.DrawnLayout#getFences()
	 * @see #getDrawnLayout()
	 * @generated
	 */
	public EReference getDrawnLayout_Fences() {
		return (EReference)drawnLayoutEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.DrawnLayout#getWalls <em>Walls</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Walls</em>'.
	 * @see org.patchbench.model.project.DrawnLayout#getWalls()
	 * @see #getDrawnLayout()
	 * @generated
	 */
	public EReference getDrawnLayout_Walls() {
		return (EReference)drawnLayoutEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.DrawnLayout#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parts</em>'.
	 * @see org.patchbench.model.project.DrawnLayout#getParts()
	 * @see #getDrawnLayout()
	 * @generated
	 */
	public EReference getDrawnLayout_Parts() {
		return (EReference)drawnLayoutEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.DrawnLayout#getHoles <em>Holes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Holes</em>'.
	 * @see org.patchbench.model.project.DrawnLayout#getHoles()
	 * @see #getDrawnLayout()
	 * @generated
	 */
	public EReference getDrawnLayout_Holes() {
		return (EReference)drawnLayoutEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.DrawnLayout#getPorts <em>Ports</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Ports</em>'.
	 * @see org.patchbench.model.project.DrawnLayout#getPorts()
	 * @see #getDrawnLayout()
	 * @generated
	 */
	public EReference getDrawnLayout_Ports() {
		return (EReference)drawnLayoutEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.DrawnLayout#getBoard <em>Board</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Board</em>'.
	 * @see org.patchbench.model.project.DrawnLayout#getBoard()
	 * @see #getDrawnLayout()
	 * @generated
	 */
	public EReference getDrawnLayout_Board() {
		return (EReference)drawnLayoutEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.StackLayer <em>Stack Layer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Stack Layer</em>'.
	 * @see org.patchbench.model.project.StackLayer
	 * @generated
	 */
	public EClass getStackLayer() {
		return stackLayerEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.CopperLayer <em>Copper Layer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Copper Layer</em>'.
	 * @see org.patchbench.model.project.CopperLayer
	 * @generated
	 */
	public EClass getCopperLayer() {
		return copperLayerEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CopperLayer#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.patchbench.model.project.CopperLayer#getName()
	 * @see #getCopperLayer()
	 * @generated
	 */
	public EAttribute getCopperLayer_Name() {
		return (EAttribute)copperLayerEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CopperLayer#isPlane <em>Plane</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Plane</em>'.
	 * @see org.patchbench.model.project.CopperLayer#isPlane()
	 * @see #getCopperLayer()
	 * @generated
	 */
	public EAttribute getCopperLayer_Plane() {
		return (EAttribute)copperLayerEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the reference '{@link org.patchbench.model.project.CopperLayer#getFoil <em>Foil</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Foil</em>'.
	 * @see org.patchbench.model.project.CopperLayer#getFoil()
	 * @see #getCopperLayer()
	 * @generated
	 */
	public EReference getCopperLayer_Foil() {
		return (EReference)copperLayerEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.CopperLayer#getShapes <em>Shapes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Shapes</em>'.
	 * @see org.patchbench.model.project.CopperLayer#getShapes()
	 * @see #getCopperLayer()
	 * @generated
	 */
	public EReference getCopperLayer_Shapes() {
		return (EReference)copperLayerEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DielectricLayer <em>Dielectric Layer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Dielectric Layer</em>'.
	 * @see org.patchbench.model.project.DielectricLayer
	 * @generated
	 */
	public EClass getDielectricLayer() {
		return dielectricLayerEClass;
	}

	/**
	 * Returns the meta object for the reference '{@link org.patchbench.model.project.DielectricLayer#getSubstrate <em>Substrate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Substrate</em>'.
	 * @see org.patchbench.model.project.DielectricLayer#getSubstrate()
	 * @see #getDielectricLayer()
	 * @generated
	 */
	public EReference getDielectricLayer_Substrate() {
		return (EReference)dielectricLayerEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DielectricLayer#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.DielectricLayer#getLength()
	 * @see #getDielectricLayer()
	 * @generated
	 */
	public EAttribute getDielectricLayer_Length() {
		return (EAttribute)dielectricLayerEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DielectricLayer#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.DielectricLayer#getWidth()
	 * @see #getDielectricLayer()
	 * @generated
	 */
	public EAttribute getDielectricLayer_Width() {
		return (EAttribute)dielectricLayerEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.DielectricLayer#getShapes <em>Shapes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Shapes</em>'.
	 * @see org.patchbench.model.project.DielectricLayer#getShapes()
	 * @see #getDielectricLayer()
	 * @generated
	 */
	public EReference getDielectricLayer_Shapes() {
		return (EReference)dielectricLayerEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.AirLayer <em>Air Layer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Air Layer</em>'.
	 * @see org.patchbench.model.project.AirLayer
	 * @generated
	 */
	public EClass getAirLayer() {
		return airLayerEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.AirLayer#getThickness <em>Thickness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Thickness</em>'.
	 * @see org.patchbench.model.project.AirLayer#getThickness()
	 * @see #getAirLayer()
	 * @generated
	 */
	public EAttribute getAirLayer_Thickness() {
		return (EAttribute)airLayerEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.AirLayer#getPermittivity <em>Permittivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Permittivity</em>'.
	 * @see org.patchbench.model.project.AirLayer#getPermittivity()
	 * @see #getAirLayer()
	 * @generated
	 */
	public EAttribute getAirLayer_Permittivity() {
		return (EAttribute)airLayerEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.AirLayer#getLossTangent <em>Loss Tangent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Tangent</em>'.
	 * @see org.patchbench.model.project.AirLayer#getLossTangent()
	 * @see #getAirLayer()
	 * @generated
	 */
	public EAttribute getAirLayer_LossTangent() {
		return (EAttribute)airLayerEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.CoverLayer <em>Cover Layer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Cover Layer</em>'.
	 * @see org.patchbench.model.project.CoverLayer
	 * @generated
	 */
	public EClass getCoverLayer() {
		return coverLayerEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CoverLayer#getPermittivity <em>Permittivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Permittivity</em>'.
	 * @see org.patchbench.model.project.CoverLayer#getPermittivity()
	 * @see #getCoverLayer()
	 * @generated
	 */
	public EAttribute getCoverLayer_Permittivity() {
		return (EAttribute)coverLayerEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CoverLayer#getLossTangent <em>Loss Tangent</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Loss Tangent</em>'.
	 * @see org.patchbench.model.project.CoverLayer#getLossTangent()
	 * @see #getCoverLayer()
	 * @generated
	 */
	public EAttribute getCoverLayer_LossTangent() {
		return (EAttribute)coverLayerEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.CoverLayer#getThickness <em>Thickness</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Thickness</em>'.
	 * @see org.patchbench.model.project.CoverLayer#getThickness()
	 * @see #getCoverLayer()
	 * @generated
	 */
	public EAttribute getCoverLayer_Thickness() {
		return (EAttribute)coverLayerEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnShape <em>Drawn Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Shape</em>'.
	 * @see org.patchbench.model.project.DrawnShape
	 * @generated
	 */
	public EClass getDrawnShape() {
		return drawnShapeEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnShape#isCut <em>Cut</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cut</em>'.
	 * @see org.patchbench.model.project.DrawnShape#isCut()
	 * @see #getDrawnShape()
	 * @generated
	 */
	public EAttribute getDrawnShape_Cut() {
		return (EAttribute)drawnShapeEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnShape#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.DrawnShape#getX()
	 * @see #getDrawnShape()
	 * @generated
	 */
	public EAttribute getDrawnShape_X() {
		return (EAttribute)drawnShapeEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnShape#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.DrawnShape#getY()
	 * @see #getDrawnShape()
	 * @generated
	 */
	public EAttribute getDrawnShape_Y() {
		return (EAttribute)drawnShapeEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnShape#getRotation <em>Rotation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Rotation</em>'.
	 * @see org.patchbench.model.project.DrawnShape#getRotation()
	 * @see #getDrawnShape()
	 * @generated
	 */
	public EAttribute getDrawnShape_Rotation() {
		return (EAttribute)drawnShapeEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnRectangle <em>Drawn Rectangle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Rectangle</em>'.
	 * @see org.patchbench.model.project.DrawnRectangle
	 * @generated
	 */
	public EClass getDrawnRectangle() {
		return drawnRectangleEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnRectangle#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.DrawnRectangle#getLength()
	 * @see #getDrawnRectangle()
	 * @generated
	 */
	public EAttribute getDrawnRectangle_Length() {
		return (EAttribute)drawnRectangleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnRectangle#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.DrawnRectangle#getWidth()
	 * @see #getDrawnRectangle()
	 * @generated
	 */
	public EAttribute getDrawnRectangle_Width() {
		return (EAttribute)drawnRectangleEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnCircle <em>Drawn Circle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Circle</em>'.
	 * @see org.patchbench.model.project.DrawnCircle
	 * @generated
	 */
	public EClass getDrawnCircle() {
		return drawnCircleEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnCircle#getRadius <em>Radius</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Radius</em>'.
	 * @see org.patchbench.model.project.DrawnCircle#getRadius()
	 * @see #getDrawnCircle()
	 * @generated
	 */
	public EAttribute getDrawnCircle_Radius() {
		return (EAttribute)drawnCircleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnEllipse <em>Drawn Ellipse</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Ellipse</em>'.
	 * @see org.patchbench.model.project.DrawnEllipse
	 * @generated
	 */
	public EClass getDrawnEllipse() {
		return drawnEllipseEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnEllipse#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.DrawnEllipse#getLength()
	 * @see #getDrawnEllipse()
	 * @generated
	 */
	public EAttribute getDrawnEllipse_Length() {
		return (EAttribute)drawnEllipseEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnEllipse#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.DrawnEllipse#getWidth()
	 * @see #getDrawnEllipse()
	 * @generated
	 */
	public EAttribute getDrawnEllipse_Width() {
		return (EAttribute)drawnEllipseEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnPolygon <em>Drawn Polygon</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Polygon</em>'.
	 * @see org.patchbench.model.project.DrawnPolygon
	 * @generated
	 */
	public EClass getDrawnPolygon() {
		return drawnPolygonEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.DrawnPolygon#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Points</em>'.
	 * @see org.patchbench.model.project.DrawnPolygon#getPoints()
	 * @see #getDrawnPolygon()
	 * @generated
	 */
	public EReference getDrawnPolygon_Points() {
		return (EReference)drawnPolygonEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnPath <em>Drawn Path</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Path</em>'.
	 * @see org.patchbench.model.project.DrawnPath
	 * @generated
	 */
	public EClass getDrawnPath() {
		return drawnPathEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPath#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.DrawnPath#getWidth()
	 * @see #getDrawnPath()
	 * @generated
	 */
	public EAttribute getDrawnPath_Width() {
		return (EAttribute)drawnPathEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPath#getMitre <em>Mitre</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mitre</em>'.
	 * @see org.patchbench.model.project.DrawnPath#getMitre()
	 * @see #getDrawnPath()
	 * @generated
	 */
	public EAttribute getDrawnPath_Mitre() {
		return (EAttribute)drawnPathEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.DrawnPath#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Points</em>'.
	 * @see org.patchbench.model.project.DrawnPath#getPoints()
	 * @see #getDrawnPath()
	 * @generated
	 */
	public EReference getDrawnPath_Points() {
		return (EReference)drawnPathEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.ShapeGroup <em>Shape Group</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Shape Group</em>'.
	 * @see org.patchbench.model.project.ShapeGroup
	 * @generated
	 */
	public EClass getShapeGroup() {
		return shapeGroupEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ShapeGroup#getMirror <em>Mirror</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Mirror</em>'.
	 * @see org.patchbench.model.project.ShapeGroup#getMirror()
	 * @see #getShapeGroup()
	 * @generated
	 */
	public EAttribute getShapeGroup_Mirror() {
		return (EAttribute)shapeGroupEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ShapeGroup#getCount <em>Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Count</em>'.
	 * @see org.patchbench.model.project.ShapeGroup#getCount()
	 * @see #getShapeGroup()
	 * @generated
	 */
	public EAttribute getShapeGroup_Count() {
		return (EAttribute)shapeGroupEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ShapeGroup#getStepX <em>Step X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Step X</em>'.
	 * @see org.patchbench.model.project.ShapeGroup#getStepX()
	 * @see #getShapeGroup()
	 * @generated
	 */
	public EAttribute getShapeGroup_StepX() {
		return (EAttribute)shapeGroupEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ShapeGroup#getStepY <em>Step Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Step Y</em>'.
	 * @see org.patchbench.model.project.ShapeGroup#getStepY()
	 * @see #getShapeGroup()
	 * @generated
	 */
	public EAttribute getShapeGroup_StepY() {
		return (EAttribute)shapeGroupEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ShapeGroup#getStepAngle <em>Step Angle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Step Angle</em>'.
	 * @see org.patchbench.model.project.ShapeGroup#getStepAngle()
	 * @see #getShapeGroup()
	 * @generated
	 */
	public EAttribute getShapeGroup_StepAngle() {
		return (EAttribute)shapeGroupEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.ShapeGroup#getShapes <em>Shapes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Shapes</em>'.
	 * @see org.patchbench.model.project.ShapeGroup#getShapes()
	 * @see #getShapeGroup()
	 * @generated
	 */
	public EReference getShapeGroup_Shapes() {
		return (EReference)shapeGroupEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnPoint <em>Drawn Point</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Point</em>'.
	 * @see org.patchbench.model.project.DrawnPoint
	 * @generated
	 */
	public EClass getDrawnPoint() {
		return drawnPointEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPoint#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.DrawnPoint#getX()
	 * @see #getDrawnPoint()
	 * @generated
	 */
	public EAttribute getDrawnPoint_X() {
		return (EAttribute)drawnPointEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPoint#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.DrawnPoint#getY()
	 * @see #getDrawnPoint()
	 * @generated
	 */
	public EAttribute getDrawnPoint_Y() {
		return (EAttribute)drawnPointEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPoint#getArc <em>Arc</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Arc</em>'.
	 * @see org.patchbench.model.project.DrawnPoint#getArc()
	 * @see #getDrawnPoint()
	 * @generated
	 */
	public EAttribute getDrawnPoint_Arc() {
		return (EAttribute)drawnPointEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnVia <em>Drawn Via</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Via</em>'.
	 * @see org.patchbench.model.project.DrawnVia
	 * @generated
	 */
	public EClass getDrawnVia() {
		return drawnViaEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnVia#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.DrawnVia#getX()
	 * @see #getDrawnVia()
	 * @generated
	 */
	public EAttribute getDrawnVia_X() {
		return (EAttribute)drawnViaEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnVia#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.DrawnVia#getY()
	 * @see #getDrawnVia()
	 * @generated
	 */
	public EAttribute getDrawnVia_Y() {
		return (EAttribute)drawnViaEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnVia#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.patchbench.model.project.DrawnVia#getDiameter()
	 * @see #getDrawnVia()
	 * @generated
	 */
	public EAttribute getDrawnVia_Diameter() {
		return (EAttribute)drawnViaEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnVia#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.patchbench.model.project.DrawnVia#getFrom()
	 * @see #getDrawnVia()
	 * @generated
	 */
	public EAttribute getDrawnVia_From() {
		return (EAttribute)drawnViaEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnVia#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.patchbench.model.project.DrawnVia#getTo()
	 * @see #getDrawnVia()
	 * @generated
	 */
	public EAttribute getDrawnVia_To() {
		return (EAttribute)drawnViaEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.ViaFence <em>Via Fence</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Via Fence</em>'.
	 * @see org.patchbench.model.project.ViaFence
	 * @generated
	 */
	public EClass getViaFence() {
		return viaFenceEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ViaFence#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.patchbench.model.project.ViaFence#getDiameter()
	 * @see #getViaFence()
	 * @generated
	 */
	public EAttribute getViaFence_Diameter() {
		return (EAttribute)viaFenceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ViaFence#getPitch <em>Pitch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Pitch</em>'.
	 * @see org.patchbench.model.project.ViaFence#getPitch()
	 * @see #getViaFence()
	 * @generated
	 */
	public EAttribute getViaFence_Pitch() {
		return (EAttribute)viaFenceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ViaFence#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.patchbench.model.project.ViaFence#getFrom()
	 * @see #getViaFence()
	 * @generated
	 */
	public EAttribute getViaFence_From() {
		return (EAttribute)viaFenceEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ViaFence#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.patchbench.model.project.ViaFence#getTo()
	 * @see #getViaFence()
	 * @generated
	 */
	public EAttribute getViaFence_To() {
		return (EAttribute)viaFenceEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ViaFence#isClosed <em>Closed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Closed</em>'.
	 * @see org.patchbench.model.project.ViaFence#isClosed()
	 * @see #getViaFence()
	 * @generated
	 */
	public EAttribute getViaFence_Closed() {
		return (EAttribute)viaFenceEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.ViaFence#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Points</em>'.
	 * @see org.patchbench.model.project.ViaFence#getPoints()
	 * @see #getViaFence()
	 * @generated
	 */
	public EReference getViaFence_Points() {
		return (EReference)viaFenceEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnWall <em>Drawn Wall</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Wall</em>'.
	 * @see org.patchbench.model.project.DrawnWall
	 * @generated
	 */
	public EClass getDrawnWall() {
		return drawnWallEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnWall#getX1 <em>X1</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X1</em>'.
	 * @see org.patchbench.model.project.DrawnWall#getX1()
	 * @see #getDrawnWall()
	 * @generated
	 */
	public EAttribute getDrawnWall_X1() {
		return (EAttribute)drawnWallEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnWall#getY1 <em>Y1</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y1</em>'.
	 * @see org.patchbench.model.project.DrawnWall#getY1()
	 * @see #getDrawnWall()
	 * @generated
	 */
	public EAttribute getDrawnWall_Y1() {
		return (EAttribute)drawnWallEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnWall#getX2 <em>X2</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X2</em>'.
	 * @see org.patchbench.model.project.DrawnWall#getX2()
	 * @see #getDrawnWall()
	 * @generated
	 */
	public EAttribute getDrawnWall_X2() {
		return (EAttribute)drawnWallEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnWall#getY2 <em>Y2</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y2</em>'.
	 * @see org.patchbench.model.project.DrawnWall#getY2()
	 * @see #getDrawnWall()
	 * @generated
	 */
	public EAttribute getDrawnWall_Y2() {
		return (EAttribute)drawnWallEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnWall#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.patchbench.model.project.DrawnWall#getFrom()
	 * @see #getDrawnWall()
	 * @generated
	 */
	public EAttribute getDrawnWall_From() {
		return (EAttribute)drawnWallEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnWall#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.patchbench.model.project.DrawnWall#getTo()
	 * @see #getDrawnWall()
	 * @generated
	 */
	public EAttribute getDrawnWall_To() {
		return (EAttribute)drawnWallEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnPart <em>Drawn Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Part</em>'.
	 * @see org.patchbench.model.project.DrawnPart
	 * @generated
	 */
	public EClass getDrawnPart() {
		return drawnPartEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPart#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.patchbench.model.project.DrawnPart#getName()
	 * @see #getDrawnPart()
	 * @generated
	 */
	public EAttribute getDrawnPart_Name() {
		return (EAttribute)drawnPartEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPart#getLayer <em>Layer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Layer</em>'.
	 * @see org.patchbench.model.project.DrawnPart#getLayer()
	 * @see #getDrawnPart()
	 * @generated
	 */
	public EAttribute getDrawnPart_Layer() {
		return (EAttribute)drawnPartEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPart#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.DrawnPart#getX()
	 * @see #getDrawnPart()
	 * @generated
	 */
	public EAttribute getDrawnPart_X() {
		return (EAttribute)drawnPartEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPart#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.DrawnPart#getY()
	 * @see #getDrawnPart()
	 * @generated
	 */
	public EAttribute getDrawnPart_Y() {
		return (EAttribute)drawnPartEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPart#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.DrawnPart#getLength()
	 * @see #getDrawnPart()
	 * @generated
	 */
	public EAttribute getDrawnPart_Length() {
		return (EAttribute)drawnPartEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPart#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.DrawnPart#getWidth()
	 * @see #getDrawnPart()
	 * @generated
	 */
	public EAttribute getDrawnPart_Width() {
		return (EAttribute)drawnPartEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPart#getDirection <em>Direction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Direction</em>'.
	 * @see org.patchbench.model.project.DrawnPart#getDirection()
	 * @see #getDrawnPart()
	 * @generated
	 */
	public EAttribute getDrawnPart_Direction() {
		return (EAttribute)drawnPartEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPart#getResistance <em>Resistance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Resistance</em>'.
	 * @see org.patchbench.model.project.DrawnPart#getResistance()
	 * @see #getDrawnPart()
	 * @generated
	 */
	public EAttribute getDrawnPart_Resistance() {
		return (EAttribute)drawnPartEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPart#getInductance <em>Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductance</em>'.
	 * @see org.patchbench.model.project.DrawnPart#getInductance()
	 * @see #getDrawnPart()
	 * @generated
	 */
	public EAttribute getDrawnPart_Inductance() {
		return (EAttribute)drawnPartEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPart#getCapacitance <em>Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitance</em>'.
	 * @see org.patchbench.model.project.DrawnPart#getCapacitance()
	 * @see #getDrawnPart()
	 * @generated
	 */
	public EAttribute getDrawnPart_Capacitance() {
		return (EAttribute)drawnPartEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.MountingHole <em>Mounting Hole</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Mounting Hole</em>'.
	 * @see org.patchbench.model.project.MountingHole
	 * @generated
	 */
	public EClass getMountingHole() {
		return mountingHoleEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MountingHole#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.MountingHole#getX()
	 * @see #getMountingHole()
	 * @generated
	 */
	public EAttribute getMountingHole_X() {
		return (EAttribute)mountingHoleEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MountingHole#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.MountingHole#getY()
	 * @see #getMountingHole()
	 * @generated
	 */
	public EAttribute getMountingHole_Y() {
		return (EAttribute)mountingHoleEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MountingHole#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.patchbench.model.project.MountingHole#getDiameter()
	 * @see #getMountingHole()
	 * @generated
	 */
	public EAttribute getMountingHole_Diameter() {
		return (EAttribute)mountingHoleEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MountingHole#getClearance <em>Clearance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Clearance</em>'.
	 * @see org.patchbench.model.project.MountingHole#getClearance()
	 * @see #getMountingHole()
	 * @generated
	 */
	public EAttribute getMountingHole_Clearance() {
		return (EAttribute)mountingHoleEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnPort <em>Drawn Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Port</em>'.
	 * @see org.patchbench.model.project.DrawnPort
	 * @generated
	 */
	public EClass getDrawnPort() {
		return drawnPortEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnPort#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.patchbench.model.project.DrawnPort#getName()
	 * @see #getDrawnPort()
	 * @generated
	 */
	public EAttribute getDrawnPort_Name() {
		return (EAttribute)drawnPortEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.ProbePort <em>Probe Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Probe Port</em>'.
	 * @see org.patchbench.model.project.ProbePort
	 * @generated
	 */
	public EClass getProbePort() {
		return probePortEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ProbePort#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.ProbePort#getX()
	 * @see #getProbePort()
	 * @generated
	 */
	public EAttribute getProbePort_X() {
		return (EAttribute)probePortEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ProbePort#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.ProbePort#getY()
	 * @see #getProbePort()
	 * @generated
	 */
	public EAttribute getProbePort_Y() {
		return (EAttribute)probePortEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ProbePort#getDiameter <em>Diameter</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Diameter</em>'.
	 * @see org.patchbench.model.project.ProbePort#getDiameter()
	 * @see #getProbePort()
	 * @generated
	 */
	public EAttribute getProbePort_Diameter() {
		return (EAttribute)probePortEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ProbePort#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.patchbench.model.project.ProbePort#getFrom()
	 * @see #getProbePort()
	 * @generated
	 */
	public EAttribute getProbePort_From() {
		return (EAttribute)probePortEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.ProbePort#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.patchbench.model.project.ProbePort#getTo()
	 * @see #getProbePort()
	 * @generated
	 */
	public EAttribute getProbePort_To() {
		return (EAttribute)probePortEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.LinePort <em>Line Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Line Port</em>'.
	 * @see org.patchbench.model.project.LinePort
	 * @generated
	 */
	public EClass getLinePort() {
		return linePortEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.LinePort#getLayer <em>Layer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Layer</em>'.
	 * @see org.patchbench.model.project.LinePort#getLayer()
	 * @see #getLinePort()
	 * @generated
	 */
	public EAttribute getLinePort_Layer() {
		return (EAttribute)linePortEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.LinePort#getReference <em>Reference</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Reference</em>'.
	 * @see org.patchbench.model.project.LinePort#getReference()
	 * @see #getLinePort()
	 * @generated
	 */
	public EAttribute getLinePort_Reference() {
		return (EAttribute)linePortEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.LinePort#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.LinePort#getX()
	 * @see #getLinePort()
	 * @generated
	 */
	public EAttribute getLinePort_X() {
		return (EAttribute)linePortEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.LinePort#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.LinePort#getY()
	 * @see #getLinePort()
	 * @generated
	 */
	public EAttribute getLinePort_Y() {
		return (EAttribute)linePortEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.LinePort#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.LinePort#getWidth()
	 * @see #getLinePort()
	 * @generated
	 */
	public EAttribute getLinePort_Width() {
		return (EAttribute)linePortEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.LinePort#getDirection <em>Direction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Direction</em>'.
	 * @see org.patchbench.model.project.LinePort#getDirection()
	 * @see #getLinePort()
	 * @generated
	 */
	public EAttribute getLinePort_Direction() {
		return (EAttribute)linePortEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.GapPort <em>Gap Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Gap Port</em>'.
	 * @see org.patchbench.model.project.GapPort
	 * @generated
	 */
	public EClass getGapPort() {
		return gapPortEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.GapPort#getLayer <em>Layer</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Layer</em>'.
	 * @see org.patchbench.model.project.GapPort#getLayer()
	 * @see #getGapPort()
	 * @generated
	 */
	public EAttribute getGapPort_Layer() {
		return (EAttribute)gapPortEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.GapPort#getX <em>X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>X</em>'.
	 * @see org.patchbench.model.project.GapPort#getX()
	 * @see #getGapPort()
	 * @generated
	 */
	public EAttribute getGapPort_X() {
		return (EAttribute)gapPortEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.GapPort#getY <em>Y</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Y</em>'.
	 * @see org.patchbench.model.project.GapPort#getY()
	 * @see #getGapPort()
	 * @generated
	 */
	public EAttribute getGapPort_Y() {
		return (EAttribute)gapPortEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.GapPort#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.GapPort#getLength()
	 * @see #getGapPort()
	 * @generated
	 */
	public EAttribute getGapPort_Length() {
		return (EAttribute)gapPortEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.GapPort#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.GapPort#getWidth()
	 * @see #getGapPort()
	 * @generated
	 */
	public EAttribute getGapPort_Width() {
		return (EAttribute)gapPortEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.GapPort#getDirection <em>Direction</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Direction</em>'.
	 * @see org.patchbench.model.project.GapPort#getDirection()
	 * @see #getGapPort()
	 * @generated
	 */
	public EAttribute getGapPort_Direction() {
		return (EAttribute)gapPortEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.DrawnBoard <em>Drawn Board</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Drawn Board</em>'.
	 * @see org.patchbench.model.project.DrawnBoard
	 * @generated
	 */
	public EClass getDrawnBoard() {
		return drawnBoardEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnBoard#getLength <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Length</em>'.
	 * @see org.patchbench.model.project.DrawnBoard#getLength()
	 * @see #getDrawnBoard()
	 * @generated
	 */
	public EAttribute getDrawnBoard_Length() {
		return (EAttribute)drawnBoardEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.DrawnBoard#getWidth <em>Width</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Width</em>'.
	 * @see org.patchbench.model.project.DrawnBoard#getWidth()
	 * @see #getDrawnBoard()
	 * @generated
	 */
	public EAttribute getDrawnBoard_Width() {
		return (EAttribute)drawnBoardEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.DrawnBoard#getShapes <em>Shapes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Shapes</em>'.
	 * @see org.patchbench.model.project.DrawnBoard#getShapes()
	 * @see #getDrawnBoard()
	 * @generated
	 */
	public EReference getDrawnBoard_Shapes() {
		return (EReference)drawnBoardEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.PortDrive <em>Port Drive</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Port Drive</em>'.
	 * @see org.patchbench.model.project.PortDrive
	 * @generated
	 */
	public EClass getPortDrive() {
		return portDriveEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.PortDrive#getSources <em>Sources</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Sources</em>'.
	 * @see org.patchbench.model.project.PortDrive#getSources()
	 * @see #getPortDrive()
	 * @generated
	 */
	public EReference getPortDrive_Sources() {
		return (EReference)portDriveEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.patchbench.model.project.PortDrive#getHybrid <em>Hybrid</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Hybrid</em>'.
	 * @see org.patchbench.model.project.PortDrive#getHybrid()
	 * @see #getPortDrive()
	 * @generated
	 */
	public EReference getPortDrive_Hybrid() {
		return (EReference)portDriveEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.PortDrive#getTerminations <em>Terminations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Terminations</em>'.
	 * @see org.patchbench.model.project.PortDrive#getTerminations()
	 * @see #getPortDrive()
	 * @generated
	 */
	public EReference getPortDrive_Terminations() {
		return (EReference)portDriveEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.PortDrive#getMatching <em>Matching</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Matching</em>'.
	 * @see org.patchbench.model.project.PortDrive#getMatching()
	 * @see #getPortDrive()
	 * @generated
	 */
	public EReference getPortDrive_Matching() {
		return (EReference)portDriveEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.RadarPorts <em>Radar Ports</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Radar Ports</em>'.
	 * @see org.patchbench.model.project.RadarPorts
	 * @generated
	 */
	public EClass getRadarPorts() {
		return radarPortsEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.RadarPorts#getTransmit <em>Transmit</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Transmit</em>'.
	 * @see org.patchbench.model.project.RadarPorts#getTransmit()
	 * @see #getRadarPorts()
	 * @generated
	 */
	public EAttribute getRadarPorts_Transmit() {
		return (EAttribute)radarPortsEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.RadarPorts#getReceive <em>Receive</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Receive</em>'.
	 * @see org.patchbench.model.project.RadarPorts#getReceive()
	 * @see #getRadarPorts()
	 * @generated
	 */
	public EAttribute getRadarPorts_Receive() {
		return (EAttribute)radarPortsEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.RadarPorts#getFieldOfView <em>Field Of View</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Field Of View</em>'.
	 * @see org.patchbench.model.project.RadarPorts#getFieldOfView()
	 * @see #getRadarPorts()
	 * @generated
	 */
	public EAttribute getRadarPorts_FieldOfView() {
		return (EAttribute)radarPortsEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.RadarPorts#getPlane <em>Plane</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Plane</em>'.
	 * @see org.patchbench.model.project.RadarPorts#getPlane()
	 * @see #getRadarPorts()
	 * @generated
	 */
	public EAttribute getRadarPorts_Plane() {
		return (EAttribute)radarPortsEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.RadarPorts#getCentres <em>Centres</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Centres</em>'.
	 * @see org.patchbench.model.project.RadarPorts#getCentres()
	 * @see #getRadarPorts()
	 * @generated
	 */
	public EAttribute getRadarPorts_Centres() {
		return (EAttribute)radarPortsEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.PortSource <em>Port Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Port Source</em>'.
	 * @see org.patchbench.model.project.PortSource
	 * @generated
	 */
	public EClass getPortSource() {
		return portSourceEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PortSource#getPort <em>Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port</em>'.
	 * @see org.patchbench.model.project.PortSource#getPort()
	 * @see #getPortSource()
	 * @generated
	 */
	public EAttribute getPortSource_Port() {
		return (EAttribute)portSourceEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PortSource#getAmplitude <em>Amplitude</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Amplitude</em>'.
	 * @see org.patchbench.model.project.PortSource#getAmplitude()
	 * @see #getPortSource()
	 * @generated
	 */
	public EAttribute getPortSource_Amplitude() {
		return (EAttribute)portSourceEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PortSource#getPhase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phase</em>'.
	 * @see org.patchbench.model.project.PortSource#getPhase()
	 * @see #getPortSource()
	 * @generated
	 */
	public EAttribute getPortSource_Phase() {
		return (EAttribute)portSourceEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.HybridCoupler <em>Hybrid Coupler</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Hybrid Coupler</em>'.
	 * @see org.patchbench.model.project.HybridCoupler
	 * @generated
	 */
	public EClass getHybridCoupler() {
		return hybridCouplerEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.HybridCoupler#getFirst <em>First</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>First</em>'.
	 * @see org.patchbench.model.project.HybridCoupler#getFirst()
	 * @see #getHybridCoupler()
	 * @generated
	 */
	public EAttribute getHybridCoupler_First() {
		return (EAttribute)hybridCouplerEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.HybridCoupler#getSecond <em>Second</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Second</em>'.
	 * @see org.patchbench.model.project.HybridCoupler#getSecond()
	 * @see #getHybridCoupler()
	 * @generated
	 */
	public EAttribute getHybridCoupler_Second() {
		return (EAttribute)hybridCouplerEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.HybridCoupler#getPhase <em>Phase</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Phase</em>'.
	 * @see org.patchbench.model.project.HybridCoupler#getPhase()
	 * @see #getHybridCoupler()
	 * @generated
	 */
	public EAttribute getHybridCoupler_Phase() {
		return (EAttribute)hybridCouplerEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.PortTermination <em>Port Termination</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Port Termination</em>'.
	 * @see org.patchbench.model.project.PortTermination
	 * @generated
	 */
	public EClass getPortTermination() {
		return portTerminationEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PortTermination#getPort <em>Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port</em>'.
	 * @see org.patchbench.model.project.PortTermination#getPort()
	 * @see #getPortTermination()
	 * @generated
	 */
	public EAttribute getPortTermination_Port() {
		return (EAttribute)portTerminationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PortTermination#isOpen <em>Open</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Open</em>'.
	 * @see org.patchbench.model.project.PortTermination#isOpen()
	 * @see #getPortTermination()
	 * @generated
	 */
	public EAttribute getPortTermination_Open() {
		return (EAttribute)portTerminationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PortTermination#getResistance <em>Resistance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Resistance</em>'.
	 * @see org.patchbench.model.project.PortTermination#getResistance()
	 * @see #getPortTermination()
	 * @generated
	 */
	public EAttribute getPortTermination_Resistance() {
		return (EAttribute)portTerminationEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PortTermination#getInductance <em>Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductance</em>'.
	 * @see org.patchbench.model.project.PortTermination#getInductance()
	 * @see #getPortTermination()
	 * @generated
	 */
	public EAttribute getPortTermination_Inductance() {
		return (EAttribute)portTerminationEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.PortTermination#getCapacitance <em>Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitance</em>'.
	 * @see org.patchbench.model.project.PortTermination#getCapacitance()
	 * @see #getPortTermination()
	 * @generated
	 */
	public EAttribute getPortTermination_Capacitance() {
		return (EAttribute)portTerminationEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.MatchingNetwork <em>Matching Network</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Matching Network</em>'.
	 * @see org.patchbench.model.project.MatchingNetwork
	 * @generated
	 */
	public EClass getMatchingNetwork() {
		return matchingNetworkEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MatchingNetwork#getPort <em>Port</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Port</em>'.
	 * @see org.patchbench.model.project.MatchingNetwork#getPort()
	 * @see #getMatchingNetwork()
	 * @generated
	 */
	public EAttribute getMatchingNetwork_Port() {
		return (EAttribute)matchingNetworkEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MatchingNetwork#getPackage <em>Package</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Package</em>'.
	 * @see org.patchbench.model.project.MatchingNetwork#getPackage()
	 * @see #getMatchingNetwork()
	 * @generated
	 */
	public EAttribute getMatchingNetwork_Package() {
		return (EAttribute)matchingNetworkEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.patchbench.model.project.MatchingNetwork#getParts <em>Parts</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Parts</em>'.
	 * @see org.patchbench.model.project.MatchingNetwork#getParts()
	 * @see #getMatchingNetwork()
	 * @generated
	 */
	public EReference getMatchingNetwork_Parts() {
		return (EReference)matchingNetworkEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.MatchingPart <em>Matching Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Matching Part</em>'.
	 * @see org.patchbench.model.project.MatchingPart
	 * @generated
	 */
	public EClass getMatchingPart() {
		return matchingPartEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MatchingPart#getResistance <em>Resistance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Resistance</em>'.
	 * @see org.patchbench.model.project.MatchingPart#getResistance()
	 * @see #getMatchingPart()
	 * @generated
	 */
	public EAttribute getMatchingPart_Resistance() {
		return (EAttribute)matchingPartEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MatchingPart#getInductance <em>Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Inductance</em>'.
	 * @see org.patchbench.model.project.MatchingPart#getInductance()
	 * @see #getMatchingPart()
	 * @generated
	 */
	public EAttribute getMatchingPart_Inductance() {
		return (EAttribute)matchingPartEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MatchingPart#getCapacitance <em>Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Capacitance</em>'.
	 * @see org.patchbench.model.project.MatchingPart#getCapacitance()
	 * @see #getMatchingPart()
	 * @generated
	 */
	public EAttribute getMatchingPart_Capacitance() {
		return (EAttribute)matchingPartEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.patchbench.model.project.MatchingPart#getQ <em>Q</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Q</em>'.
	 * @see org.patchbench.model.project.MatchingPart#getQ()
	 * @see #getMatchingPart()
	 * @generated
	 */
	public EAttribute getMatchingPart_Q() {
		return (EAttribute)matchingPartEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.SeriesPart <em>Series Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Series Part</em>'.
	 * @see org.patchbench.model.project.SeriesPart
	 * @generated
	 */
	public EClass getSeriesPart() {
		return seriesPartEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.patchbench.model.project.ShuntPart <em>Shunt Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Shunt Part</em>'.
	 * @see org.patchbench.model.project.ShuntPart
	 * @generated
	 */
	public EClass getShuntPart() {
		return shuntPartEClass;
	}

	/**
	 * Returns the meta object for enum '{@link org.patchbench.model.project.ChipPackage <em>Chip Package</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Chip Package</em>'.
	 * @see org.patchbench.model.project.ChipPackage
	 * @generated
	 */
	public EEnum getChipPackage() {
		return chipPackageEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.patchbench.model.project.Mirror <em>Mirror</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Mirror</em>'.
	 * @see org.patchbench.model.project.Mirror
	 * @generated
	 */
	public EEnum getMirror() {
		return mirrorEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.patchbench.model.project.SequentialRotation <em>Sequential Rotation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Sequential Rotation</em>'.
	 * @see org.patchbench.model.project.SequentialRotation
	 * @generated
	 */
	public EEnum getSequentialRotation() {
		return sequentialRotationEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.patchbench.model.project.ArrayGround <em>Array Ground</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Array Ground</em>'.
	 * @see org.patchbench.model.project.ArrayGround
	 * @generated
	 */
	public EEnum getArrayGround() {
		return arrayGroundEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.patchbench.model.project.RadarCentres <em>Radar Centres</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Radar Centres</em>'.
	 * @see org.patchbench.model.project.RadarCentres
	 * @generated
	 */
	public EEnum getRadarCentres() {
		return radarCentresEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.patchbench.model.project.Axis <em>Axis</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Axis</em>'.
	 * @see org.patchbench.model.project.Axis
	 * @generated
	 */
	public EEnum getAxis() {
		return axisEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.patchbench.model.project.Sense <em>Sense</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Sense</em>'.
	 * @see org.patchbench.model.project.Sense
	 * @generated
	 */
	public EEnum getSense() {
		return senseEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.patchbench.model.project.StudySolver <em>Study Solver</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Study Solver</em>'.
	 * @see org.patchbench.model.project.StudySolver
	 * @generated
	 */
	public EEnum getStudySolver() {
		return studySolverEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.patchbench.model.project.CutPlane <em>Cut Plane</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Cut Plane</em>'.
	 * @see org.patchbench.model.project.CutPlane
	 * @generated
	 */
	public EEnum getCutPlane() {
		return cutPlaneEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.patchbench.model.project.Distribution <em>Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Distribution</em>'.
	 * @see org.patchbench.model.project.Distribution
	 * @generated
	 */
	public EEnum getDistribution() {
		return distributionEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.patchbench.model.project.Conductor <em>Conductor</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Conductor</em>'.
	 * @see org.patchbench.model.project.Conductor
	 * @generated
	 */
	public EEnum getConductor() {
		return conductorEEnum;
	}

	/**
	 * Returns the meta object for enum '{@link org.patchbench.model.project.Finish <em>Finish</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for enum '<em>Finish</em>'.
	 * @see org.patchbench.model.project.Finish
	 * @generated
	 */
	public EEnum getFinish() {
		return finishEEnum;
	}

	/**
	 * Returns the meta object for data type '{@link org.patchbench.core.quantity.Expression <em>Length</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Length</em>'.
	 * @see org.patchbench.core.quantity.Expression
	 * @model instanceClass="org.patchbench.core.quantity.Expression"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Expression.parse(it, &lt;%org.patchbench.core.quantity.Kind%&gt;.LENGTH);'"
	 *        annotation="urn:patchbench:field kind='LENGTH'"
	 * @generated
	 */
	public EDataType getLength() {
		return lengthEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.patchbench.core.quantity.Expression <em>Frequency</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Frequency</em>'.
	 * @see org.patchbench.core.quantity.Expression
	 * @model instanceClass="org.patchbench.core.quantity.Expression"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Expression.parse(it, &lt;%org.patchbench.core.quantity.Kind%&gt;.FREQUENCY);'"
	 *        annotation="urn:patchbench:field kind='FREQUENCY'"
	 * @generated
	 */
	public EDataType getFrequency() {
		return frequencyEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.patchbench.core.quantity.Expression <em>Impedance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Impedance</em>'.
	 * @see org.patchbench.core.quantity.Expression
	 * @model instanceClass="org.patchbench.core.quantity.Expression"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Expression.parse(it, &lt;%org.patchbench.core.quantity.Kind%&gt;.IMPEDANCE);'"
	 *        annotation="urn:patchbench:field kind='IMPEDANCE'"
	 * @generated
	 */
	public EDataType getImpedance() {
		return impedanceEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.patchbench.core.quantity.Expression <em>Inductance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Inductance</em>'.
	 * @see org.patchbench.core.quantity.Expression
	 * @model instanceClass="org.patchbench.core.quantity.Expression"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Expression.parse(it, &lt;%org.patchbench.core.quantity.Kind%&gt;.INDUCTANCE);'"
	 *        annotation="urn:patchbench:field kind='INDUCTANCE'"
	 * @generated
	 */
	public EDataType getInductance() {
		return inductanceEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.patchbench.core.quantity.Expression <em>Capacitance</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Capacitance</em>'.
	 * @see org.patchbench.core.quantity.Expression
	 * @model instanceClass="org.patchbench.core.quantity.Expression"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Expression.parse(it, &lt;%org.patchbench.core.quantity.Kind%&gt;.CAPACITANCE);'"
	 *        annotation="urn:patchbench:field kind='CAPACITANCE'"
	 * @generated
	 */
	public EDataType getCapacitance() {
		return capacitanceEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.patchbench.core.quantity.Expression <em>Conductivity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Conductivity</em>'.
	 * @see org.patchbench.core.quantity.Expression
	 * @model instanceClass="org.patchbench.core.quantity.Expression"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Expression.parse(it, &lt;%org.patchbench.core.quantity.Kind%&gt;.CONDUCTIVITY);'"
	 *        annotation="urn:patchbench:field kind='CONDUCTIVITY'"
	 * @generated
	 */
	public EDataType getConductivity() {
		return conductivityEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.patchbench.core.quantity.Expression <em>Ratio</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Ratio</em>'.
	 * @see org.patchbench.core.quantity.Expression
	 * @model instanceClass="org.patchbench.core.quantity.Expression"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Expression.parse(it, &lt;%org.patchbench.core.quantity.Kind%&gt;.NUMBER);'"
	 *        annotation="urn:patchbench:field kind='NUMBER'"
	 * @generated
	 */
	public EDataType getRatio() {
		return ratioEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.patchbench.core.quantity.Expression <em>Count</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Count</em>'.
	 * @see org.patchbench.core.quantity.Expression
	 * @model instanceClass="org.patchbench.core.quantity.Expression"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Expression.parse(it, &lt;%org.patchbench.core.quantity.Kind%&gt;.COUNT);'"
	 *        annotation="urn:patchbench:field kind='COUNT'"
	 * @generated
	 */
	public EDataType getCount() {
		return countEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.patchbench.core.quantity.Expression <em>Angle</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Angle</em>'.
	 * @see org.patchbench.core.quantity.Expression
	 * @model instanceClass="org.patchbench.core.quantity.Expression"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Expression.parse(it, &lt;%org.patchbench.core.quantity.Kind%&gt;.ANGLE);'"
	 *        annotation="urn:patchbench:field kind='ANGLE'"
	 * @generated
	 */
	public EDataType getAngle() {
		return angleEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.patchbench.core.quantity.Expression <em>Level</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Level</em>'.
	 * @see org.patchbench.core.quantity.Expression
	 * @model instanceClass="org.patchbench.core.quantity.Expression"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Expression.parse(it, &lt;%org.patchbench.core.quantity.Kind%&gt;.LEVEL);'"
	 *        annotation="urn:patchbench:field kind='LEVEL'"
	 * @generated
	 */
	public EDataType getLevel() {
		return levelEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.patchbench.core.quantity.Expression <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Value</em>'.
	 * @see org.patchbench.core.quantity.Expression
	 * @model instanceClass="org.patchbench.core.quantity.Expression"
	 *        annotation="http://www.eclipse.org/emf/2002/GenModel create='return it == null ? null : Expression.parse(it);'"
	 * @generated
	 */
	public EDataType getValue() {
		return valueEDataType;
	}

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	public ProjectFactory getProjectFactory() {
		return (ProjectFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents() {
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		elementEClass = createEClass(ELEMENT);
		createEAttribute(elementEClass, ELEMENT__COMMENTS_BEFORE);
		createEAttribute(elementEClass, ELEMENT__COMMENTS_INSIDE);
		createEAttribute(elementEClass, ELEMENT__COMMENTS_AFTER);

		projectEClass = createEClass(PROJECT);
		createEReference(projectEClass, PROJECT__VARIABLES);
		createEReference(projectEClass, PROJECT__SUBSTRATES);
		createEReference(projectEClass, PROJECT__ANTENNAS);
		createEReference(projectEClass, PROJECT__ARRAYS);
		createEReference(projectEClass, PROJECT__LAYOUTS);

		variableEClass = createEClass(VARIABLE);
		createEAttribute(variableEClass, VARIABLE__NAME);
		createEAttribute(variableEClass, VARIABLE__VALUE);
		createEAttribute(variableEClass, VARIABLE__DESCRIPTION);

		substrateEClass = createEClass(SUBSTRATE);
		createEAttribute(substrateEClass, SUBSTRATE__NAME);
		createEAttribute(substrateEClass, SUBSTRATE__PERMITTIVITY);
		createEAttribute(substrateEClass, SUBSTRATE__PERMITTIVITY_XY);
		createEAttribute(substrateEClass, SUBSTRATE__LOSS_TANGENT);
		createEAttribute(substrateEClass, SUBSTRATE__FREQUENCY);
		createEAttribute(substrateEClass, SUBSTRATE__THICKNESS);
		createEAttribute(substrateEClass, SUBSTRATE__CONDUCTOR);
		createEAttribute(substrateEClass, SUBSTRATE__CONDUCTIVITY);
		createEAttribute(substrateEClass, SUBSTRATE__COPPER_THICKNESS);
		createEAttribute(substrateEClass, SUBSTRATE__ROUGHNESS);
		createEAttribute(substrateEClass, SUBSTRATE__FINISH);
		createEAttribute(substrateEClass, SUBSTRATE__SOURCE);
		createEReference(substrateEClass, SUBSTRATE__POINTS);

		dielectricPointEClass = createEClass(DIELECTRIC_POINT);
		createEAttribute(dielectricPointEClass, DIELECTRIC_POINT__FREQUENCY);
		createEAttribute(dielectricPointEClass, DIELECTRIC_POINT__PERMITTIVITY);
		createEAttribute(dielectricPointEClass, DIELECTRIC_POINT__LOSS_TANGENT);

		subjectEClass = createEClass(SUBJECT);
		createEAttribute(subjectEClass, SUBJECT__NAME);
		createEAttribute(subjectEClass, SUBJECT__OPERATING_FREQUENCY);
		createEAttribute(subjectEClass, SUBJECT__REFERENCE);
		createEAttribute(subjectEClass, SUBJECT__NOTES);
		createEReference(subjectEClass, SUBJECT__VARIABLES);
		createEReference(subjectEClass, SUBJECT__SWEEP);
		createEReference(subjectEClass, SUBJECT__DRIVE);
		createEReference(subjectEClass, SUBJECT__RADAR);
		createEReference(subjectEClass, SUBJECT__MEASUREMENTS);
		createEReference(subjectEClass, SUBJECT__PATTERNS);
		createEAttribute(subjectEClass, SUBJECT__COMPARED);
		createEReference(subjectEClass, SUBJECT__REQUIREMENTS);
		createEReference(subjectEClass, SUBJECT__PARAMETER_SWEEP);
		createEReference(subjectEClass, SUBJECT__OPTIMISER);
		createEReference(subjectEClass, SUBJECT__TOLERANCE);

		antennaEClass = createEClass(ANTENNA);
		createEReference(antennaEClass, ANTENNA__SUBSTRATE);
		createEAttribute(antennaEClass, ANTENNA__AIR_GAP);
		createEReference(antennaEClass, ANTENNA__SHAPE);
		createEReference(antennaEClass, ANTENNA__FEED);
		createEReference(antennaEClass, ANTENNA__PINS);
		createEReference(antennaEClass, ANTENNA__NEIGHBOURS);
		createEReference(antennaEClass, ANTENNA__COVER);
		createEReference(antennaEClass, ANTENNA__BOARD);

		shapeEClass = createEClass(SHAPE);

		rectangleEClass = createEClass(RECTANGLE);
		createEAttribute(rectangleEClass, RECTANGLE__LENGTH);
		createEAttribute(rectangleEClass, RECTANGLE__WIDTH);
		createEAttribute(rectangleEClass, RECTANGLE__CORNER_CUT);

		circleEClass = createEClass(CIRCLE);
		createEAttribute(circleEClass, CIRCLE__RADIUS);

		triangleEClass = createEClass(TRIANGLE);
		createEAttribute(triangleEClass, TRIANGLE__SIDE);

		annularRingEClass = createEClass(ANNULAR_RING);
		createEAttribute(annularRingEClass, ANNULAR_RING__RADIUS);
		createEAttribute(annularRingEClass, ANNULAR_RING__INNER_RADIUS);

		shortedEClass = createEClass(SHORTED);
		createEAttribute(shortedEClass, SHORTED__LENGTH);
		createEAttribute(shortedEClass, SHORTED__WIDTH);

		uSlotEClass = createEClass(USLOT);
		createEAttribute(uSlotEClass, USLOT__LENGTH);
		createEAttribute(uSlotEClass, USLOT__WIDTH);
		createEAttribute(uSlotEClass, USLOT__SLOT_X);
		createEAttribute(uSlotEClass, USLOT__SLOT_LENGTH);
		createEAttribute(uSlotEClass, USLOT__SLOT_SPAN);
		createEAttribute(uSlotEClass, USLOT__SLOT_WIDTH);

		polygonEClass = createEClass(POLYGON);
		createEReference(polygonEClass, POLYGON__POINTS);
		createEReference(polygonEClass, POLYGON__HOLES);

		holeEClass = createEClass(HOLE);
		createEReference(holeEClass, HOLE__POINTS);

		vertexEClass = createEClass(VERTEX);
		createEAttribute(vertexEClass, VERTEX__X);
		createEAttribute(vertexEClass, VERTEX__Y);

		feedEClass = createEClass(FEED);

		probeEClass = createEClass(PROBE);
		createEAttribute(probeEClass, PROBE__X);
		createEAttribute(probeEClass, PROBE__Y);
		createEAttribute(probeEClass, PROBE__DIAMETER);

		lineEClass = createEClass(LINE);
		createEAttribute(lineEClass, LINE__WIDTH);
		createEAttribute(lineEClass, LINE__INSET);
		createEAttribute(lineEClass, LINE__GAP);
		createEAttribute(lineEClass, LINE__LENGTH);
		createEAttribute(lineEClass, LINE__Y);
		createEReference(lineEClass, LINE__TRANSFORMER);

		transformerEClass = createEClass(TRANSFORMER);
		createEAttribute(transformerEClass, TRANSFORMER__WIDTH);
		createEAttribute(transformerEClass, TRANSFORMER__LENGTH);

		apertureEClass = createEClass(APERTURE);
		createEReference(apertureEClass, APERTURE__SUBSTRATE);
		createEAttribute(apertureEClass, APERTURE__SLOT_LENGTH);
		createEAttribute(apertureEClass, APERTURE__SLOT_WIDTH);
		createEAttribute(apertureEClass, APERTURE__WIDTH);
		createEAttribute(apertureEClass, APERTURE__LENGTH);
		createEAttribute(apertureEClass, APERTURE__STUB);

		pinEClass = createEClass(PIN);
		createEAttribute(pinEClass, PIN__X);
		createEAttribute(pinEClass, PIN__Y);
		createEAttribute(pinEClass, PIN__DIAMETER);

		neighbourEClass = createEClass(NEIGHBOUR);
		createEAttribute(neighbourEClass, NEIGHBOUR__X);
		createEAttribute(neighbourEClass, NEIGHBOUR__Y);

		coverEClass = createEClass(COVER);
		createEAttribute(coverEClass, COVER__PERMITTIVITY);
		createEAttribute(coverEClass, COVER__LOSS_TANGENT);
		createEAttribute(coverEClass, COVER__THICKNESS);

		boardEClass = createEClass(BOARD);
		createEAttribute(boardEClass, BOARD__LENGTH);
		createEAttribute(boardEClass, BOARD__WIDTH);
		createEAttribute(boardEClass, BOARD__TRUNCATED_SUBSTRATE);

		sweepEClass = createEClass(SWEEP);
		createEAttribute(sweepEClass, SWEEP__START);
		createEAttribute(sweepEClass, SWEEP__STOP);
		createEAttribute(sweepEClass, SWEEP__POINTS);

		measuredBoardEClass = createEClass(MEASURED_BOARD);
		createEAttribute(measuredBoardEClass, MEASURED_BOARD__NAME);
		createEAttribute(measuredBoardEClass, MEASURED_BOARD__LOT);
		createEAttribute(measuredBoardEClass, MEASURED_BOARD__REFERENCE);
		createEAttribute(measuredBoardEClass, MEASURED_BOARD__EXTENSION_PS);
		createEAttribute(measuredBoardEClass, MEASURED_BOARD__HIDDEN);
		createEReference(measuredBoardEClass, MEASURED_BOARD__BUILT);
		createEAttribute(measuredBoardEClass, MEASURED_BOARD__DATA);

		patternRecordEClass = createEClass(PATTERN_RECORD);
		createEAttribute(patternRecordEClass, PATTERN_RECORD__NAME);
		createEAttribute(patternRecordEClass, PATTERN_RECORD__FREQUENCY);
		createEAttribute(patternRecordEClass, PATTERN_RECORD__BORESIGHT);
		createEAttribute(patternRecordEClass, PATTERN_RECORD__RELATIVE);
		createEAttribute(patternRecordEClass, PATTERN_RECORD__HIDDEN);
		createEReference(patternRecordEClass, PATTERN_RECORD__CUTS);

		cutRecordEClass = createEClass(CUT_RECORD);
		createEAttribute(cutRecordEClass, CUT_RECORD__PLANE);
		createEAttribute(cutRecordEClass, CUT_RECORD__CROSS);
		createEAttribute(cutRecordEClass, CUT_RECORD__DATA);

		bandLimitsEClass = createEClass(BAND_LIMITS);
		createEAttribute(bandLimitsEClass, BAND_LIMITS__START);
		createEAttribute(bandLimitsEClass, BAND_LIMITS__STOP);
		createEAttribute(bandLimitsEClass, BAND_LIMITS__RETURN_LOSS);
		createEAttribute(bandLimitsEClass, BAND_LIMITS__GAIN);
		createEAttribute(bandLimitsEClass, BAND_LIMITS__REALISED_GAIN);
		createEAttribute(bandLimitsEClass, BAND_LIMITS__AXIAL_RATIO);
		createEAttribute(bandLimitsEClass, BAND_LIMITS__CONE);
		createEAttribute(bandLimitsEClass, BAND_LIMITS__SENSE);
		createEAttribute(bandLimitsEClass, BAND_LIMITS__ISOLATION);
		createEAttribute(bandLimitsEClass, BAND_LIMITS__SIDE_LOBES);
		createEAttribute(bandLimitsEClass, BAND_LIMITS__FRONT_TO_BACK);
		createEAttribute(bandLimitsEClass, BAND_LIMITS__PORT);

		requiredBandEClass = createEClass(REQUIRED_BAND);

		requirementSetEClass = createEClass(REQUIREMENT_SET);
		createEAttribute(requirementSetEClass, REQUIREMENT_SET__LENGTH);
		createEAttribute(requirementSetEClass, REQUIREMENT_SET__WIDTH);
		createEAttribute(requirementSetEClass, REQUIREMENT_SET__HEIGHT);
		createEReference(requirementSetEClass, REQUIREMENT_SET__BANDS);

		studyEClass = createEClass(STUDY);
		createEAttribute(studyEClass, STUDY__SOLVER);

		variationEClass = createEClass(VARIATION);
		createEAttribute(variationEClass, VARIATION__PARAMETER);
		createEAttribute(variationEClass, VARIATION__FROM);
		createEAttribute(variationEClass, VARIATION__TO);
		createEAttribute(variationEClass, VARIATION__STEPS);

		sweepStudyEClass = createEClass(SWEEP_STUDY);
		createEAttribute(sweepStudyEClass, SWEEP_STUDY__FIGURE);
		createEReference(sweepStudyEClass, SWEEP_STUDY__VARIABLES);

		optimiserStudyEClass = createEClass(OPTIMISER_STUDY);
		createEAttribute(optimiserStudyEClass, OPTIMISER_STUDY__TRIALS);
		createEReference(optimiserStudyEClass, OPTIMISER_STUDY__VARIABLES);

		toleranceStudyEClass = createEClass(TOLERANCE_STUDY);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__PERMITTIVITY);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__LOSS_TANGENT);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__THICKNESS);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__AIR_GAP);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__ETCHING);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__FEED_POSITION);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__DISTRIBUTION);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__SAMPLES);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__SEED);
		createEAttribute(toleranceStudyEClass, TOLERANCE_STUDY__DIRECT);

		arrayEClass = createEClass(ARRAY);
		createEReference(arrayEClass, ARRAY__ELEMENT);
		createEAttribute(arrayEClass, ARRAY__ROTATION);
		createEAttribute(arrayEClass, ARRAY__OFF);
		createEAttribute(arrayEClass, ARRAY__COUPLING);
		createEAttribute(arrayEClass, ARRAY__MARGIN);
		createEReference(arrayEClass, ARRAY__LATTICE);
		createEReference(arrayEClass, ARRAY__TAPER);
		createEReference(arrayEClass, ARRAY__STEERING);
		createEReference(arrayEClass, ARRAY__NETWORK);
		createEAttribute(arrayEClass, ARRAY__PORT_PITCH);
		createEAttribute(arrayEClass, ARRAY__GROUND);
		createEReference(arrayEClass, ARRAY__BACKING);
		createEReference(arrayEClass, ARRAY__FEED_THROUGH);
		createEReference(arrayEClass, ARRAY__BOARD);

		latticeEClass = createEClass(LATTICE);

		linearLatticeEClass = createEClass(LINEAR_LATTICE);
		createEAttribute(linearLatticeEClass, LINEAR_LATTICE__COUNT);
		createEAttribute(linearLatticeEClass, LINEAR_LATTICE__SPACING);
		createEAttribute(linearLatticeEClass, LINEAR_LATTICE__AXIS);

		gridLatticeEClass = createEClass(GRID_LATTICE);
		createEAttribute(gridLatticeEClass, GRID_LATTICE__COUNT_X);
		createEAttribute(gridLatticeEClass, GRID_LATTICE__COUNT_Y);
		createEAttribute(gridLatticeEClass, GRID_LATTICE__SPACING_X);
		createEAttribute(gridLatticeEClass, GRID_LATTICE__SPACING_Y);

		rectangularLatticeEClass = createEClass(RECTANGULAR_LATTICE);

		triangularLatticeEClass = createEClass(TRIANGULAR_LATTICE);

		circularLatticeEClass = createEClass(CIRCULAR_LATTICE);
		createEAttribute(circularLatticeEClass, CIRCULAR_LATTICE__COUNT);
		createEAttribute(circularLatticeEClass, CIRCULAR_LATTICE__RADIUS);

		tableLatticeEClass = createEClass(TABLE_LATTICE);
		createEReference(tableLatticeEClass, TABLE_LATTICE__POSITIONS);

		positionEClass = createEClass(POSITION);
		createEAttribute(positionEClass, POSITION__X);
		createEAttribute(positionEClass, POSITION__Y);
		createEAttribute(positionEClass, POSITION__ROTATION);
		createEAttribute(positionEClass, POSITION__AMPLITUDE);
		createEAttribute(positionEClass, POSITION__PHASE);
		createEReference(positionEClass, POSITION__DESIGN);

		taperEClass = createEClass(TAPER);

		uniformTaperEClass = createEClass(UNIFORM_TAPER);

		chebyshevTaperEClass = createEClass(CHEBYSHEV_TAPER);
		createEAttribute(chebyshevTaperEClass, CHEBYSHEV_TAPER__SIDE_LOBES);

		taylorTaperEClass = createEClass(TAYLOR_TAPER);
		createEAttribute(taylorTaperEClass, TAYLOR_TAPER__SIDE_LOBES);
		createEAttribute(taylorTaperEClass, TAYLOR_TAPER__NBAR);

		customTaperEClass = createEClass(CUSTOM_TAPER);
		createEAttribute(customTaperEClass, CUSTOM_TAPER__AMPLITUDES);

		steeringEClass = createEClass(STEERING);
		createEAttribute(steeringEClass, STEERING__THETA);
		createEAttribute(steeringEClass, STEERING__PHI);
		createEAttribute(steeringEClass, STEERING__BITS);

		networkEClass = createEClass(NETWORK);

		separatePortsEClass = createEClass(SEPARATE_PORTS);

		printedNetworkEClass = createEClass(PRINTED_NETWORK);
		createEAttribute(printedNetworkEClass, PRINTED_NETWORK__FINEST);
		createEReference(printedNetworkEClass, PRINTED_NETWORK__MATCHER);

		corporateNetworkEClass = createEClass(CORPORATE_NETWORK);
		createEAttribute(corporateNetworkEClass, CORPORATE_NETWORK__WILKINSON);

		seriesNetworkEClass = createEClass(SERIES_NETWORK);
		createEAttribute(seriesNetworkEClass, SERIES_NETWORK__LINK_WIDTH);

		combNetworkEClass = createEClass(COMB_NETWORK);
		createEAttribute(combNetworkEClass, COMB_NETWORK__LINK_WIDTH);

		matcherEClass = createEClass(MATCHER);
		createEAttribute(matcherEClass, MATCHER__DISTANCE);
		createEAttribute(matcherEClass, MATCHER__WIDTH);
		createEAttribute(matcherEClass, MATCHER__LENGTH);

		backingEClass = createEClass(BACKING);
		createEReference(backingEClass, BACKING__SUBSTRATE);

		feedThroughEClass = createEClass(FEED_THROUGH);
		createEAttribute(feedThroughEClass, FEED_THROUGH__DIAMETER);
		createEAttribute(feedThroughEClass, FEED_THROUGH__GAP);

		arrayBoardEClass = createEClass(ARRAY_BOARD);
		createEAttribute(arrayBoardEClass, ARRAY_BOARD__LENGTH);
		createEAttribute(arrayBoardEClass, ARRAY_BOARD__WIDTH);
		createEAttribute(arrayBoardEClass, ARRAY_BOARD__X);
		createEAttribute(arrayBoardEClass, ARRAY_BOARD__Y);

		drawnLayoutEClass = createEClass(DRAWN_LAYOUT);
		createEAttribute(drawnLayoutEClass, DRAWN_LAYOUT__ETCHING);
		createEReference(drawnLayoutEClass, DRAWN_LAYOUT__LAYERS);
		createEReference(drawnLayoutEClass, DRAWN_LAYOUT__VIAS);
		createEReference(drawnLayoutEClass, DRAWN_LAYOUT__FENCES);
		createEReference(drawnLayoutEClass, DRAWN_LAYOUT__WALLS);
		createEReference(drawnLayoutEClass, DRAWN_LAYOUT__PARTS);
		createEReference(drawnLayoutEClass, DRAWN_LAYOUT__HOLES);
		createEReference(drawnLayoutEClass, DRAWN_LAYOUT__PORTS);
		createEReference(drawnLayoutEClass, DRAWN_LAYOUT__BOARD);

		stackLayerEClass = createEClass(STACK_LAYER);

		copperLayerEClass = createEClass(COPPER_LAYER);
		createEAttribute(copperLayerEClass, COPPER_LAYER__NAME);
		createEAttribute(copperLayerEClass, COPPER_LAYER__PLANE);
		createEReference(copperLayerEClass, COPPER_LAYER__FOIL);
		createEReference(copperLayerEClass, COPPER_LAYER__SHAPES);

		dielectricLayerEClass = createEClass(DIELECTRIC_LAYER);
		createEReference(dielectricLayerEClass, DIELECTRIC_LAYER__SUBSTRATE);
		createEAttribute(dielectricLayerEClass, DIELECTRIC_LAYER__LENGTH);
		createEAttribute(dielectricLayerEClass, DIELECTRIC_LAYER__WIDTH);
		createEReference(dielectricLayerEClass, DIELECTRIC_LAYER__SHAPES);

		airLayerEClass = createEClass(AIR_LAYER);
		createEAttribute(airLayerEClass, AIR_LAYER__THICKNESS);
		createEAttribute(airLayerEClass, AIR_LAYER__PERMITTIVITY);
		createEAttribute(airLayerEClass, AIR_LAYER__LOSS_TANGENT);

		coverLayerEClass = createEClass(COVER_LAYER);
		createEAttribute(coverLayerEClass, COVER_LAYER__PERMITTIVITY);
		createEAttribute(coverLayerEClass, COVER_LAYER__LOSS_TANGENT);
		createEAttribute(coverLayerEClass, COVER_LAYER__THICKNESS);

		drawnShapeEClass = createEClass(DRAWN_SHAPE);
		createEAttribute(drawnShapeEClass, DRAWN_SHAPE__CUT);
		createEAttribute(drawnShapeEClass, DRAWN_SHAPE__X);
		createEAttribute(drawnShapeEClass, DRAWN_SHAPE__Y);
		createEAttribute(drawnShapeEClass, DRAWN_SHAPE__ROTATION);

		drawnRectangleEClass = createEClass(DRAWN_RECTANGLE);
		createEAttribute(drawnRectangleEClass, DRAWN_RECTANGLE__LENGTH);
		createEAttribute(drawnRectangleEClass, DRAWN_RECTANGLE__WIDTH);

		drawnCircleEClass = createEClass(DRAWN_CIRCLE);
		createEAttribute(drawnCircleEClass, DRAWN_CIRCLE__RADIUS);

		drawnEllipseEClass = createEClass(DRAWN_ELLIPSE);
		createEAttribute(drawnEllipseEClass, DRAWN_ELLIPSE__LENGTH);
		createEAttribute(drawnEllipseEClass, DRAWN_ELLIPSE__WIDTH);

		drawnPolygonEClass = createEClass(DRAWN_POLYGON);
		createEReference(drawnPolygonEClass, DRAWN_POLYGON__POINTS);

		drawnPathEClass = createEClass(DRAWN_PATH);
		createEAttribute(drawnPathEClass, DRAWN_PATH__WIDTH);
		createEAttribute(drawnPathEClass, DRAWN_PATH__MITRE);
		createEReference(drawnPathEClass, DRAWN_PATH__POINTS);

		shapeGroupEClass = createEClass(SHAPE_GROUP);
		createEAttribute(shapeGroupEClass, SHAPE_GROUP__MIRROR);
		createEAttribute(shapeGroupEClass, SHAPE_GROUP__COUNT);
		createEAttribute(shapeGroupEClass, SHAPE_GROUP__STEP_X);
		createEAttribute(shapeGroupEClass, SHAPE_GROUP__STEP_Y);
		createEAttribute(shapeGroupEClass, SHAPE_GROUP__STEP_ANGLE);
		createEReference(shapeGroupEClass, SHAPE_GROUP__SHAPES);

		drawnPointEClass = createEClass(DRAWN_POINT);
		createEAttribute(drawnPointEClass, DRAWN_POINT__X);
		createEAttribute(drawnPointEClass, DRAWN_POINT__Y);
		createEAttribute(drawnPointEClass, DRAWN_POINT__ARC);

		drawnViaEClass = createEClass(DRAWN_VIA);
		createEAttribute(drawnViaEClass, DRAWN_VIA__X);
		createEAttribute(drawnViaEClass, DRAWN_VIA__Y);
		createEAttribute(drawnViaEClass, DRAWN_VIA__DIAMETER);
		createEAttribute(drawnViaEClass, DRAWN_VIA__FROM);
		createEAttribute(drawnViaEClass, DRAWN_VIA__TO);

		viaFenceEClass = createEClass(VIA_FENCE);
		createEAttribute(viaFenceEClass, VIA_FENCE__DIAMETER);
		createEAttribute(viaFenceEClass, VIA_FENCE__PITCH);
		createEAttribute(viaFenceEClass, VIA_FENCE__FROM);
		createEAttribute(viaFenceEClass, VIA_FENCE__TO);
		createEAttribute(viaFenceEClass, VIA_FENCE__CLOSED);
		createEReference(viaFenceEClass, VIA_FENCE__POINTS);

		drawnWallEClass = createEClass(DRAWN_WALL);
		createEAttribute(drawnWallEClass, DRAWN_WALL__X1);
		createEAttribute(drawnWallEClass, DRAWN_WALL__Y1);
		createEAttribute(drawnWallEClass, DRAWN_WALL__X2);
		createEAttribute(drawnWallEClass, DRAWN_WALL__Y2);
		createEAttribute(drawnWallEClass, DRAWN_WALL__FROM);
		createEAttribute(drawnWallEClass, DRAWN_WALL__TO);

		drawnPartEClass = createEClass(DRAWN_PART);
		createEAttribute(drawnPartEClass, DRAWN_PART__NAME);
		createEAttribute(drawnPartEClass, DRAWN_PART__LAYER);
		createEAttribute(drawnPartEClass, DRAWN_PART__X);
		createEAttribute(drawnPartEClass, DRAWN_PART__Y);
		createEAttribute(drawnPartEClass, DRAWN_PART__LENGTH);
		createEAttribute(drawnPartEClass, DRAWN_PART__WIDTH);
		createEAttribute(drawnPartEClass, DRAWN_PART__DIRECTION);
		createEAttribute(drawnPartEClass, DRAWN_PART__RESISTANCE);
		createEAttribute(drawnPartEClass, DRAWN_PART__INDUCTANCE);
		createEAttribute(drawnPartEClass, DRAWN_PART__CAPACITANCE);

		mountingHoleEClass = createEClass(MOUNTING_HOLE);
		createEAttribute(mountingHoleEClass, MOUNTING_HOLE__X);
		createEAttribute(mountingHoleEClass, MOUNTING_HOLE__Y);
		createEAttribute(mountingHoleEClass, MOUNTING_HOLE__DIAMETER);
		createEAttribute(mountingHoleEClass, MOUNTING_HOLE__CLEARANCE);

		drawnPortEClass = createEClass(DRAWN_PORT);
		createEAttribute(drawnPortEClass, DRAWN_PORT__NAME);

		probePortEClass = createEClass(PROBE_PORT);
		createEAttribute(probePortEClass, PROBE_PORT__X);
		createEAttribute(probePortEClass, PROBE_PORT__Y);
		createEAttribute(probePortEClass, PROBE_PORT__DIAMETER);
		createEAttribute(probePortEClass, PROBE_PORT__FROM);
		createEAttribute(probePortEClass, PROBE_PORT__TO);

		linePortEClass = createEClass(LINE_PORT);
		createEAttribute(linePortEClass, LINE_PORT__LAYER);
		createEAttribute(linePortEClass, LINE_PORT__REFERENCE);
		createEAttribute(linePortEClass, LINE_PORT__X);
		createEAttribute(linePortEClass, LINE_PORT__Y);
		createEAttribute(linePortEClass, LINE_PORT__WIDTH);
		createEAttribute(linePortEClass, LINE_PORT__DIRECTION);

		gapPortEClass = createEClass(GAP_PORT);
		createEAttribute(gapPortEClass, GAP_PORT__LAYER);
		createEAttribute(gapPortEClass, GAP_PORT__X);
		createEAttribute(gapPortEClass, GAP_PORT__Y);
		createEAttribute(gapPortEClass, GAP_PORT__LENGTH);
		createEAttribute(gapPortEClass, GAP_PORT__WIDTH);
		createEAttribute(gapPortEClass, GAP_PORT__DIRECTION);

		drawnBoardEClass = createEClass(DRAWN_BOARD);
		createEAttribute(drawnBoardEClass, DRAWN_BOARD__LENGTH);
		createEAttribute(drawnBoardEClass, DRAWN_BOARD__WIDTH);
		createEReference(drawnBoardEClass, DRAWN_BOARD__SHAPES);

		portDriveEClass = createEClass(PORT_DRIVE);
		createEReference(portDriveEClass, PORT_DRIVE__SOURCES);
		createEReference(portDriveEClass, PORT_DRIVE__HYBRID);
		createEReference(portDriveEClass, PORT_DRIVE__TERMINATIONS);
		createEReference(portDriveEClass, PORT_DRIVE__MATCHING);

		radarPortsEClass = createEClass(RADAR_PORTS);
		createEAttribute(radarPortsEClass, RADAR_PORTS__TRANSMIT);
		createEAttribute(radarPortsEClass, RADAR_PORTS__RECEIVE);
		createEAttribute(radarPortsEClass, RADAR_PORTS__FIELD_OF_VIEW);
		createEAttribute(radarPortsEClass, RADAR_PORTS__PLANE);
		createEAttribute(radarPortsEClass, RADAR_PORTS__CENTRES);

		portSourceEClass = createEClass(PORT_SOURCE);
		createEAttribute(portSourceEClass, PORT_SOURCE__PORT);
		createEAttribute(portSourceEClass, PORT_SOURCE__AMPLITUDE);
		createEAttribute(portSourceEClass, PORT_SOURCE__PHASE);

		hybridCouplerEClass = createEClass(HYBRID_COUPLER);
		createEAttribute(hybridCouplerEClass, HYBRID_COUPLER__FIRST);
		createEAttribute(hybridCouplerEClass, HYBRID_COUPLER__SECOND);
		createEAttribute(hybridCouplerEClass, HYBRID_COUPLER__PHASE);

		portTerminationEClass = createEClass(PORT_TERMINATION);
		createEAttribute(portTerminationEClass, PORT_TERMINATION__PORT);
		createEAttribute(portTerminationEClass, PORT_TERMINATION__OPEN);
		createEAttribute(portTerminationEClass, PORT_TERMINATION__RESISTANCE);
		createEAttribute(portTerminationEClass, PORT_TERMINATION__INDUCTANCE);
		createEAttribute(portTerminationEClass, PORT_TERMINATION__CAPACITANCE);

		matchingNetworkEClass = createEClass(MATCHING_NETWORK);
		createEAttribute(matchingNetworkEClass, MATCHING_NETWORK__PORT);
		createEAttribute(matchingNetworkEClass, MATCHING_NETWORK__PACKAGE);
		createEReference(matchingNetworkEClass, MATCHING_NETWORK__PARTS);

		matchingPartEClass = createEClass(MATCHING_PART);
		createEAttribute(matchingPartEClass, MATCHING_PART__RESISTANCE);
		createEAttribute(matchingPartEClass, MATCHING_PART__INDUCTANCE);
		createEAttribute(matchingPartEClass, MATCHING_PART__CAPACITANCE);
		createEAttribute(matchingPartEClass, MATCHING_PART__Q);

		seriesPartEClass = createEClass(SERIES_PART);

		shuntPartEClass = createEClass(SHUNT_PART);

		// Create enums
		chipPackageEEnum = createEEnum(CHIP_PACKAGE);
		mirrorEEnum = createEEnum(MIRROR);
		sequentialRotationEEnum = createEEnum(SEQUENTIAL_ROTATION);
		arrayGroundEEnum = createEEnum(ARRAY_GROUND);
		radarCentresEEnum = createEEnum(RADAR_CENTRES);
		axisEEnum = createEEnum(AXIS);
		senseEEnum = createEEnum(SENSE);
		studySolverEEnum = createEEnum(STUDY_SOLVER);
		cutPlaneEEnum = createEEnum(CUT_PLANE);
		distributionEEnum = createEEnum(DISTRIBUTION);
		conductorEEnum = createEEnum(CONDUCTOR);
		finishEEnum = createEEnum(FINISH);

		// Create data types
		lengthEDataType = createEDataType(LENGTH);
		frequencyEDataType = createEDataType(FREQUENCY);
		impedanceEDataType = createEDataType(IMPEDANCE);
		inductanceEDataType = createEDataType(INDUCTANCE);
		capacitanceEDataType = createEDataType(CAPACITANCE);
		conductivityEDataType = createEDataType(CONDUCTIVITY);
		ratioEDataType = createEDataType(RATIO);
		countEDataType = createEDataType(COUNT);
		angleEDataType = createEDataType(ANGLE);
		levelEDataType = createEDataType(LEVEL);
		valueEDataType = createEDataType(VALUE);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents() {
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes
		projectEClass.getESuperTypes().add(this.getElement());
		variableEClass.getESuperTypes().add(this.getElement());
		substrateEClass.getESuperTypes().add(this.getElement());
		dielectricPointEClass.getESuperTypes().add(this.getElement());
		subjectEClass.getESuperTypes().add(this.getElement());
		antennaEClass.getESuperTypes().add(this.getSubject());
		shapeEClass.getESuperTypes().add(this.getElement());
		rectangleEClass.getESuperTypes().add(this.getShape());
		circleEClass.getESuperTypes().add(this.getShape());
		triangleEClass.getESuperTypes().add(this.getShape());
		annularRingEClass.getESuperTypes().add(this.getShape());
		shortedEClass.getESuperTypes().add(this.getShape());
		uSlotEClass.getESuperTypes().add(this.getShape());
		polygonEClass.getESuperTypes().add(this.getShape());
		holeEClass.getESuperTypes().add(this.getElement());
		vertexEClass.getESuperTypes().add(this.getElement());
		feedEClass.getESuperTypes().add(this.getElement());
		probeEClass.getESuperTypes().add(this.getFeed());
		lineEClass.getESuperTypes().add(this.getFeed());
		transformerEClass.getESuperTypes().add(this.getElement());
		apertureEClass.getESuperTypes().add(this.getFeed());
		pinEClass.getESuperTypes().add(this.getElement());
		neighbourEClass.getESuperTypes().add(this.getElement());
		coverEClass.getESuperTypes().add(this.getElement());
		boardEClass.getESuperTypes().add(this.getElement());
		sweepEClass.getESuperTypes().add(this.getElement());
		measuredBoardEClass.getESuperTypes().add(this.getElement());
		patternRecordEClass.getESuperTypes().add(this.getElement());
		cutRecordEClass.getESuperTypes().add(this.getElement());
		bandLimitsEClass.getESuperTypes().add(this.getElement());
		requiredBandEClass.getESuperTypes().add(this.getBandLimits());
		requirementSetEClass.getESuperTypes().add(this.getBandLimits());
		studyEClass.getESuperTypes().add(this.getElement());
		variationEClass.getESuperTypes().add(this.getElement());
		sweepStudyEClass.getESuperTypes().add(this.getStudy());
		optimiserStudyEClass.getESuperTypes().add(this.getStudy());
		toleranceStudyEClass.getESuperTypes().add(this.getStudy());
		arrayEClass.getESuperTypes().add(this.getSubject());
		latticeEClass.getESuperTypes().add(this.getElement());
		linearLatticeEClass.getESuperTypes().add(this.getLattice());
		gridLatticeEClass.getESuperTypes().add(this.getLattice());
		rectangularLatticeEClass.getESuperTypes().add(this.getGridLattice());
		triangularLatticeEClass.getESuperTypes().add(this.getGridLattice());
		circularLatticeEClass.getESuperTypes().add(this.getLattice());
		tableLatticeEClass.getESuperTypes().add(this.getLattice());
		positionEClass.getESuperTypes().add(this.getElement());
		taperEClass.getESuperTypes().add(this.getElement());
		uniformTaperEClass.getESuperTypes().add(this.getTaper());
		chebyshevTaperEClass.getESuperTypes().add(this.getTaper());
		taylorTaperEClass.getESuperTypes().add(this.getTaper());
		customTaperEClass.getESuperTypes().add(this.getTaper());
		steeringEClass.getESuperTypes().add(this.getElement());
		networkEClass.getESuperTypes().add(this.getElement());
		separatePortsEClass.getESuperTypes().add(this.getNetwork());
		printedNetworkEClass.getESuperTypes().add(this.getNetwork());
		corporateNetworkEClass.getESuperTypes().add(this.getPrintedNetwork());
		seriesNetworkEClass.getESuperTypes().add(this.getPrintedNetwork());
		combNetworkEClass.getESuperTypes().add(this.getPrintedNetwork());
		matcherEClass.getESuperTypes().add(this.getElement());
		backingEClass.getESuperTypes().add(this.getElement());
		feedThroughEClass.getESuperTypes().add(this.getElement());
		arrayBoardEClass.getESuperTypes().add(this.getElement());
		drawnLayoutEClass.getESuperTypes().add(this.getSubject());
		stackLayerEClass.getESuperTypes().add(this.getElement());
		copperLayerEClass.getESuperTypes().add(this.getStackLayer());
		dielectricLayerEClass.getESuperTypes().add(this.getStackLayer());
		airLayerEClass.getESuperTypes().add(this.getStackLayer());
		coverLayerEClass.getESuperTypes().add(this.getStackLayer());
		drawnShapeEClass.getESuperTypes().add(this.getElement());
		drawnRectangleEClass.getESuperTypes().add(this.getDrawnShape());
		drawnCircleEClass.getESuperTypes().add(this.getDrawnShape());
		drawnEllipseEClass.getESuperTypes().add(this.getDrawnShape());
		drawnPolygonEClass.getESuperTypes().add(this.getDrawnShape());
		drawnPathEClass.getESuperTypes().add(this.getDrawnShape());
		shapeGroupEClass.getESuperTypes().add(this.getDrawnShape());
		drawnPointEClass.getESuperTypes().add(this.getElement());
		drawnViaEClass.getESuperTypes().add(this.getElement());
		viaFenceEClass.getESuperTypes().add(this.getElement());
		drawnWallEClass.getESuperTypes().add(this.getElement());
		drawnPartEClass.getESuperTypes().add(this.getElement());
		mountingHoleEClass.getESuperTypes().add(this.getElement());
		drawnPortEClass.getESuperTypes().add(this.getElement());
		probePortEClass.getESuperTypes().add(this.getDrawnPort());
		linePortEClass.getESuperTypes().add(this.getDrawnPort());
		gapPortEClass.getESuperTypes().add(this.getDrawnPort());
		drawnBoardEClass.getESuperTypes().add(this.getElement());
		portDriveEClass.getESuperTypes().add(this.getElement());
		radarPortsEClass.getESuperTypes().add(this.getElement());
		portSourceEClass.getESuperTypes().add(this.getElement());
		hybridCouplerEClass.getESuperTypes().add(this.getElement());
		portTerminationEClass.getESuperTypes().add(this.getElement());
		matchingNetworkEClass.getESuperTypes().add(this.getElement());
		matchingPartEClass.getESuperTypes().add(this.getElement());
		seriesPartEClass.getESuperTypes().add(this.getMatchingPart());
		shuntPartEClass.getESuperTypes().add(this.getMatchingPart());

		// Initialize classes and features; add operations and parameters
		initEClass(elementEClass, Element.class, "Element", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getElement_CommentsBefore(), ecorePackage.getEString(), "commentsBefore", null, 0, -1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElement_CommentsInside(), ecorePackage.getEString(), "commentsInside", null, 0, -1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getElement_CommentsAfter(), ecorePackage.getEString(), "commentsAfter", null, 0, -1, Element.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(projectEClass, Project.class, "Project", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getProject_Variables(), this.getVariable(), null, "variables", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Substrates(), this.getSubstrate(), null, "substrates", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Antennas(), this.getAntenna(), null, "antennas", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Arrays(), this.getArray(), null, "arrays", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Layouts(), this.getDrawnLayout(), null, "layouts", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(variableEClass, Variable.class, "Variable", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getVariable_Name(), ecorePackage.getEString(), "name", null, 1, 1, Variable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVariable_Value(), this.getValue(), "value", null, 1, 1, Variable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVariable_Description(), ecorePackage.getEString(), "description", null, 0, 1, Variable.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(substrateEClass, Substrate.class, "Substrate", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSubstrate_Name(), ecorePackage.getEString(), "name", null, 1, 1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubstrate_Permittivity(), this.getRatio(), "permittivity", null, 1, 1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubstrate_PermittivityXY(), this.getRatio(), "permittivityXY", null, 0, 1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubstrate_LossTangent(), this.getRatio(), "lossTangent", null, 1, 1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubstrate_Frequency(), this.getFrequency(), "frequency", null, 0, 1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubstrate_Thickness(), this.getLength(), "thickness", null, 1, 1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubstrate_Conductor(), this.getConductor(), "conductor", "copper", 0, 1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubstrate_Conductivity(), this.getConductivity(), "conductivity", null, 0, 1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubstrate_CopperThickness(), this.getLength(), "copperThickness", "35 \u00b5m", 0, 1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubstrate_Roughness(), this.getLength(), "roughness", "0 \u00b5m", 0, 1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubstrate_Finish(), this.getFinish(), "finish", "bare", 0, 1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubstrate_Source(), ecorePackage.getEString(), "source", null, 0, 1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSubstrate_Points(), this.getDielectricPoint(), null, "points", null, 0, -1, Substrate.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(dielectricPointEClass, DielectricPoint.class, "DielectricPoint", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDielectricPoint_Frequency(), this.getFrequency(), "frequency", null, 1, 1, DielectricPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDielectricPoint_Permittivity(), this.getRatio(), "permittivity", null, 1, 1, DielectricPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDielectricPoint_LossTangent(), this.getRatio(), "lossTangent", null, 1, 1, DielectricPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(subjectEClass, Subject.class, "Subject", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSubject_Name(), ecorePackage.getEString(), "name", null, 1, 1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubject_OperatingFrequency(), this.getFrequency(), "operatingFrequency", null, 0, 1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubject_Reference(), this.getImpedance(), "reference", "50 ohm", 0, 1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubject_Notes(), ecorePackage.getEString(), "notes", null, 0, 1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSubject_Variables(), this.getVariable(), null, "variables", null, 0, -1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSubject_Sweep(), this.getSweep(), null, "sweep", null, 0, 1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSubject_Drive(), this.getPortDrive(), null, "drive", null, 0, 1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSubject_Radar(), this.getRadarPorts(), null, "radar", null, 0, 1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSubject_Measurements(), this.getMeasuredBoard(), null, "measurements", null, 0, -1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSubject_Patterns(), this.getPatternRecord(), null, "patterns", null, 0, -1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSubject_Compared(), ecorePackage.getEBoolean(), "compared", "true", 0, 1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSubject_Requirements(), this.getRequirementSet(), null, "requirements", null, 0, 1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSubject_ParameterSweep(), this.getSweepStudy(), null, "parameterSweep", null, 0, 1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSubject_Optimiser(), this.getOptimiserStudy(), null, "optimiser", null, 0, 1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSubject_Tolerance(), this.getToleranceStudy(), null, "tolerance", null, 0, 1, Subject.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(antennaEClass, Antenna.class, "Antenna", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getAntenna_Substrate(), this.getSubstrate(), null, "substrate", null, 1, 1, Antenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAntenna_AirGap(), this.getLength(), "airGap", "0 mm", 0, 1, Antenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAntenna_Shape(), this.getShape(), null, "shape", null, 1, 1, Antenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAntenna_Feed(), this.getFeed(), null, "feed", null, 1, 1, Antenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAntenna_Pins(), this.getPin(), null, "pins", null, 0, -1, Antenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAntenna_Neighbours(), this.getNeighbour(), null, "neighbours", null, 0, -1, Antenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAntenna_Cover(), this.getCover(), null, "cover", null, 0, 1, Antenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAntenna_Board(), this.getBoard(), null, "board", null, 0, 1, Antenna.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(shapeEClass, Shape.class, "Shape", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(rectangleEClass, Rectangle.class, "Rectangle", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRectangle_Length(), this.getLength(), "length", null, 1, 1, Rectangle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRectangle_Width(), this.getLength(), "width", null, 1, 1, Rectangle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRectangle_CornerCut(), this.getLength(), "cornerCut", "0 mm", 0, 1, Rectangle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(circleEClass, Circle.class, "Circle", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCircle_Radius(), this.getLength(), "radius", null, 1, 1, Circle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(triangleEClass, Triangle.class, "Triangle", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTriangle_Side(), this.getLength(), "side", null, 1, 1, Triangle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(annularRingEClass, AnnularRing.class, "AnnularRing", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAnnularRing_Radius(), this.getLength(), "radius", null, 1, 1, AnnularRing.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAnnularRing_InnerRadius(), this.getLength(), "innerRadius", null, 1, 1, AnnularRing.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(shortedEClass, Shorted.class, "Shorted", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getShorted_Length(), this.getLength(), "length", null, 1, 1, Shorted.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getShorted_Width(), this.getLength(), "width", null, 1, 1, Shorted.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(uSlotEClass, USlot.class, "USlot", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getUSlot_Length(), this.getLength(), "length", null, 1, 1, USlot.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUSlot_Width(), this.getLength(), "width", null, 1, 1, USlot.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUSlot_SlotX(), this.getLength(), "slotX", null, 1, 1, USlot.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUSlot_SlotLength(), this.getLength(), "slotLength", null, 1, 1, USlot.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUSlot_SlotSpan(), this.getLength(), "slotSpan", null, 1, 1, USlot.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getUSlot_SlotWidth(), this.getLength(), "slotWidth", null, 1, 1, USlot.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(polygonEClass, Polygon.class, "Polygon", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getPolygon_Points(), this.getVertex(), null, "points", null, 0, -1, Polygon.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPolygon_Holes(), this.getHole(), null, "holes", null, 0, -1, Polygon.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(holeEClass, Hole.class, "Hole", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getHole_Points(), this.getVertex(), null, "points", null, 0, -1, Hole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(vertexEClass, Vertex.class, "Vertex", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getVertex_X(), this.getLength(), "x", null, 1, 1, Vertex.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVertex_Y(), this.getLength(), "y", null, 1, 1, Vertex.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(feedEClass, Feed.class, "Feed", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(probeEClass, Probe.class, "Probe", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getProbe_X(), this.getLength(), "x", null, 1, 1, Probe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProbe_Y(), this.getLength(), "y", "0 mm", 0, 1, Probe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProbe_Diameter(), this.getLength(), "diameter", null, 1, 1, Probe.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(lineEClass, Line.class, "Line", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLine_Width(), this.getLength(), "width", null, 1, 1, Line.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLine_Inset(), this.getLength(), "inset", "0 mm", 0, 1, Line.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLine_Gap(), this.getLength(), "gap", "0 mm", 0, 1, Line.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLine_Length(), this.getLength(), "length", null, 1, 1, Line.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLine_Y(), this.getLength(), "y", "0 mm", 0, 1, Line.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getLine_Transformer(), this.getTransformer(), null, "transformer", null, 0, 1, Line.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(transformerEClass, Transformer.class, "Transformer", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTransformer_Width(), this.getLength(), "width", null, 1, 1, Transformer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTransformer_Length(), this.getLength(), "length", null, 1, 1, Transformer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(apertureEClass, Aperture.class, "Aperture", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getAperture_Substrate(), this.getSubstrate(), null, "substrate", null, 1, 1, Aperture.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAperture_SlotLength(), this.getLength(), "slotLength", null, 1, 1, Aperture.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAperture_SlotWidth(), this.getLength(), "slotWidth", null, 1, 1, Aperture.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAperture_Width(), this.getLength(), "width", null, 1, 1, Aperture.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAperture_Length(), this.getLength(), "length", null, 1, 1, Aperture.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAperture_Stub(), this.getLength(), "stub", null, 1, 1, Aperture.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(pinEClass, Pin.class, "Pin", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPin_X(), this.getLength(), "x", null, 1, 1, Pin.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPin_Y(), this.getLength(), "y", null, 1, 1, Pin.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPin_Diameter(), this.getLength(), "diameter", null, 1, 1, Pin.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(neighbourEClass, Neighbour.class, "Neighbour", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getNeighbour_X(), this.getLength(), "x", null, 1, 1, Neighbour.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getNeighbour_Y(), this.getLength(), "y", null, 1, 1, Neighbour.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(coverEClass, Cover.class, "Cover", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCover_Permittivity(), this.getRatio(), "permittivity", null, 1, 1, Cover.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCover_LossTangent(), this.getRatio(), "lossTangent", null, 1, 1, Cover.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCover_Thickness(), this.getLength(), "thickness", null, 1, 1, Cover.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(boardEClass, Board.class, "Board", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBoard_Length(), this.getLength(), "length", null, 1, 1, Board.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoard_Width(), this.getLength(), "width", null, 1, 1, Board.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBoard_TruncatedSubstrate(), ecorePackage.getEBoolean(), "truncatedSubstrate", "false", 0, 1, Board.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sweepEClass, Sweep.class, "Sweep", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSweep_Start(), this.getFrequency(), "start", null, 1, 1, Sweep.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweep_Stop(), this.getFrequency(), "stop", null, 1, 1, Sweep.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSweep_Points(), this.getCount(), "points", "401", 0, 1, Sweep.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(measuredBoardEClass, MeasuredBoard.class, "MeasuredBoard", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMeasuredBoard_Name(), ecorePackage.getEString(), "name", null, 1, 1, MeasuredBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeasuredBoard_Lot(), ecorePackage.getEString(), "lot", null, 0, 1, MeasuredBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeasuredBoard_Reference(), this.getImpedance(), "reference", "50 ohm", 0, 1, MeasuredBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeasuredBoard_ExtensionPs(), this.getRatio(), "extensionPs", "0", 0, 1, MeasuredBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeasuredBoard_Hidden(), ecorePackage.getEBoolean(), "hidden", null, 0, 1, MeasuredBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMeasuredBoard_Built(), this.getProject(), null, "built", null, 1, 1, MeasuredBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMeasuredBoard_Data(), ecorePackage.getEString(), "data", null, 1, 1, MeasuredBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(patternRecordEClass, PatternRecord.class, "PatternRecord", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPatternRecord_Name(), ecorePackage.getEString(), "name", null, 1, 1, PatternRecord.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPatternRecord_Frequency(), this.getFrequency(), "frequency", null, 0, 1, PatternRecord.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPatternRecord_Boresight(), this.getAngle(), "boresight", "0 deg", 0, 1, PatternRecord.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPatternRecord_Relative(), ecorePackage.getEBoolean(), "relative", null, 0, 1, PatternRecord.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPatternRecord_Hidden(), ecorePackage.getEBoolean(), "hidden", null, 0, 1, PatternRecord.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPatternRecord_Cuts(), this.getCutRecord(), null, "cuts", null, 0, -1, PatternRecord.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(cutRecordEClass, CutRecord.class, "CutRecord", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCutRecord_Plane(), this.getCutPlane(), "plane", "E", 0, 1, CutRecord.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCutRecord_Cross(), ecorePackage.getEBoolean(), "cross", null, 0, 1, CutRecord.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCutRecord_Data(), ecorePackage.getEString(), "data", null, 1, 1, CutRecord.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(bandLimitsEClass, BandLimits.class, "BandLimits", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getBandLimits_Start(), this.getFrequency(), "start", null, 0, 1, BandLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBandLimits_Stop(), this.getFrequency(), "stop", null, 0, 1, BandLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBandLimits_ReturnLoss(), this.getLevel(), "returnLoss", null, 0, 1, BandLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBandLimits_Gain(), this.getLevel(), "gain", null, 0, 1, BandLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBandLimits_RealisedGain(), this.getLevel(), "realisedGain", null, 0, 1, BandLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBandLimits_AxialRatio(), this.getLevel(), "axialRatio", null, 0, 1, BandLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBandLimits_Cone(), this.getAngle(), "cone", null, 0, 1, BandLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBandLimits_Sense(), this.getSense(), "sense", "any", 0, 1, BandLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBandLimits_Isolation(), this.getLevel(), "isolation", null, 0, 1, BandLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBandLimits_SideLobes(), this.getLevel(), "sideLobes", null, 0, 1, BandLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBandLimits_FrontToBack(), this.getLevel(), "frontToBack", null, 0, 1, BandLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getBandLimits_Port(), this.getCount(), "port", null, 0, 1, BandLimits.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(requiredBandEClass, RequiredBand.class, "RequiredBand", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(requirementSetEClass, RequirementSet.class, "RequirementSet", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRequirementSet_Length(), this.getLength(), "length", null, 0, 1, RequirementSet.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRequirementSet_Width(), this.getLength(), "width", null, 0, 1, RequirementSet.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRequirementSet_Height(), this.getLength(), "height", null, 0, 1, RequirementSet.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getRequirementSet_Bands(), this.getRequiredBand(), null, "bands", null, 0, -1, RequirementSet.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(studyEClass, Study.class, "Study", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStudy_Solver(), this.getStudySolver(), "solver", "automatic", 0, 1, Study.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(variationEClass, Variation.class, "Variation", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getVariation_Parameter(), ecorePackage.getEString(), "parameter", null, 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVariation_From(), ecorePackage.getEString(), "from", null, 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVariation_To(), ecorePackage.getEString(), "to", null, 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVariation_Steps(), this.getCount(), "steps", "9", 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(sweepStudyEClass, SweepStudy.class, "SweepStudy", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSweepStudy_Figure(), ecorePackage.getEString(), "figure", "s11_min_hz", 0, 1, SweepStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getSweepStudy_Variables(), this.getVariation(), null, "variables", null, 0, -1, SweepStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(optimiserStudyEClass, OptimiserStudy.class, "OptimiserStudy", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getOptimiserStudy_Trials(), this.getCount(), "trials", "300", 0, 1, OptimiserStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getOptimiserStudy_Variables(), this.getVariation(), null, "variables", null, 0, -1, OptimiserStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(toleranceStudyEClass, ToleranceStudy.class, "ToleranceStudy", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getToleranceStudy_Permittivity(), ecorePackage.getEString(), "permittivity", null, 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_LossTangent(), ecorePackage.getEString(), "lossTangent", null, 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Thickness(), ecorePackage.getEString(), "thickness", null, 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_AirGap(), ecorePackage.getEString(), "airGap", null, 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Etching(), ecorePackage.getEString(), "etching", null, 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_FeedPosition(), ecorePackage.getEString(), "feedPosition", null, 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Distribution(), this.getDistribution(), "distribution", "normal", 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Samples(), this.getCount(), "samples", "10000", 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Seed(), this.getCount(), "seed", "1", 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getToleranceStudy_Direct(), ecorePackage.getEBoolean(), "direct", "false", 0, 1, ToleranceStudy.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(arrayEClass, Array.class, "Array", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getArray_Element(), this.getSubject(), null, "element", null, 1, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArray_Rotation(), this.getSequentialRotation(), "rotation", "none", 0, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArray_Off(), ecorePackage.getEString(), "off", null, 0, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArray_Coupling(), ecorePackage.getEBoolean(), "coupling", "true", 0, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArray_Margin(), this.getLength(), "margin", "10 mm", 0, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getArray_Lattice(), this.getLattice(), null, "lattice", null, 1, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getArray_Taper(), this.getTaper(), null, "taper", null, 0, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getArray_Steering(), this.getSteering(), null, "steering", null, 0, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getArray_Network(), this.getNetwork(), null, "network", null, 0, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArray_PortPitch(), this.getLength(), "portPitch", "0 mm", 0, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArray_Ground(), this.getArrayGround(), "ground", "automatic", 0, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getArray_Backing(), this.getBacking(), null, "backing", null, 0, -1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getArray_FeedThrough(), this.getFeedThrough(), null, "feedThrough", null, 0, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getArray_Board(), this.getArrayBoard(), null, "board", null, 0, 1, Array.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(latticeEClass, Lattice.class, "Lattice", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(linearLatticeEClass, LinearLattice.class, "LinearLattice", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLinearLattice_Count(), this.getCount(), "count", null, 1, 1, LinearLattice.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLinearLattice_Spacing(), this.getLength(), "spacing", null, 1, 1, LinearLattice.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLinearLattice_Axis(), this.getAxis(), "axis", "x", 0, 1, LinearLattice.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(gridLatticeEClass, GridLattice.class, "GridLattice", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getGridLattice_CountX(), this.getCount(), "countX", null, 1, 1, GridLattice.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGridLattice_CountY(), this.getCount(), "countY", null, 1, 1, GridLattice.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGridLattice_SpacingX(), this.getLength(), "spacingX", null, 1, 1, GridLattice.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGridLattice_SpacingY(), this.getLength(), "spacingY", null, 1, 1, GridLattice.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(rectangularLatticeEClass, RectangularLattice.class, "RectangularLattice", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(triangularLatticeEClass, TriangularLattice.class, "TriangularLattice", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(circularLatticeEClass, CircularLattice.class, "CircularLattice", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCircularLattice_Count(), this.getCount(), "count", null, 1, 1, CircularLattice.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCircularLattice_Radius(), this.getLength(), "radius", null, 1, 1, CircularLattice.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(tableLatticeEClass, TableLattice.class, "TableLattice", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getTableLattice_Positions(), this.getPosition(), null, "positions", null, 0, -1, TableLattice.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(positionEClass, Position.class, "Position", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPosition_X(), this.getLength(), "x", null, 1, 1, Position.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPosition_Y(), this.getLength(), "y", null, 1, 1, Position.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPosition_Rotation(), this.getAngle(), "rotation", "0 deg", 0, 1, Position.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPosition_Amplitude(), this.getRatio(), "amplitude", "1", 0, 1, Position.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPosition_Phase(), this.getAngle(), "phase", "0 deg", 0, 1, Position.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPosition_Design(), this.getSubject(), null, "design", null, 0, 1, Position.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(taperEClass, Taper.class, "Taper", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(uniformTaperEClass, UniformTaper.class, "UniformTaper", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(chebyshevTaperEClass, ChebyshevTaper.class, "ChebyshevTaper", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getChebyshevTaper_SideLobes(), this.getLevel(), "sideLobes", null, 1, 1, ChebyshevTaper.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(taylorTaperEClass, TaylorTaper.class, "TaylorTaper", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTaylorTaper_SideLobes(), this.getLevel(), "sideLobes", null, 1, 1, TaylorTaper.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTaylorTaper_Nbar(), this.getCount(), "nbar", "4", 0, 1, TaylorTaper.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(customTaperEClass, CustomTaper.class, "CustomTaper", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCustomTaper_Amplitudes(), ecorePackage.getEString(), "amplitudes", null, 1, 1, CustomTaper.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(steeringEClass, Steering.class, "Steering", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSteering_Theta(), this.getAngle(), "theta", "0 deg", 0, 1, Steering.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSteering_Phi(), this.getAngle(), "phi", "0 deg", 0, 1, Steering.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getSteering_Bits(), this.getCount(), "bits", "0", 0, 1, Steering.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(networkEClass, Network.class, "Network", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(separatePortsEClass, SeparatePorts.class, "SeparatePorts", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(printedNetworkEClass, PrintedNetwork.class, "PrintedNetwork", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPrintedNetwork_Finest(), this.getLength(), "finest", "0.1 mm", 0, 1, PrintedNetwork.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPrintedNetwork_Matcher(), this.getMatcher(), null, "matcher", null, 0, 1, PrintedNetwork.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(corporateNetworkEClass, CorporateNetwork.class, "CorporateNetwork", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCorporateNetwork_Wilkinson(), ecorePackage.getEBoolean(), "wilkinson", "false", 0, 1, CorporateNetwork.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(seriesNetworkEClass, SeriesNetwork.class, "SeriesNetwork", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getSeriesNetwork_LinkWidth(), this.getLength(), "linkWidth", "0.2 mm", 0, 1, SeriesNetwork.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(combNetworkEClass, CombNetwork.class, "CombNetwork", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCombNetwork_LinkWidth(), this.getLength(), "linkWidth", "0.2 mm", 0, 1, CombNetwork.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(matcherEClass, Matcher.class, "Matcher", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMatcher_Distance(), this.getLength(), "distance", "0 mm", 0, 1, Matcher.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMatcher_Width(), this.getLength(), "width", null, 1, 1, Matcher.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMatcher_Length(), this.getLength(), "length", null, 1, 1, Matcher.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(backingEClass, Backing.class, "Backing", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getBacking_Substrate(), this.getSubstrate(), null, "substrate", null, 1, 1, Backing.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(feedThroughEClass, FeedThrough.class, "FeedThrough", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getFeedThrough_Diameter(), this.getLength(), "diameter", null, 1, 1, FeedThrough.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getFeedThrough_Gap(), this.getLength(), "gap", null, 1, 1, FeedThrough.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(arrayBoardEClass, ArrayBoard.class, "ArrayBoard", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getArrayBoard_Length(), this.getLength(), "length", null, 1, 1, ArrayBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArrayBoard_Width(), this.getLength(), "width", null, 1, 1, ArrayBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArrayBoard_X(), this.getLength(), "x", "0 mm", 0, 1, ArrayBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getArrayBoard_Y(), this.getLength(), "y", "0 mm", 0, 1, ArrayBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnLayoutEClass, DrawnLayout.class, "DrawnLayout", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnLayout_Etching(), this.getLength(), "etching", "0 \u00b5m", 0, 1, DrawnLayout.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDrawnLayout_Layers(), this.getStackLayer(), null, "layers", null, 0, -1, DrawnLayout.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDrawnLayout_Vias(), this.getDrawnVia(), null, "vias", null, 0, -1, DrawnLayout.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDrawnLayout_Fences(), this.getViaFence(), null, "fences", null, 0, -1, DrawnLayout.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDrawnLayout_Walls(), this.getDrawnWall(), null, "walls", null, 0, -1, DrawnLayout.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDrawnLayout_Parts(), this.getDrawnPart(), null, "parts", null, 0, -1, DrawnLayout.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDrawnLayout_Holes(), this.getMountingHole(), null, "holes", null, 0, -1, DrawnLayout.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDrawnLayout_Ports(), this.getDrawnPort(), null, "ports", null, 0, -1, DrawnLayout.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDrawnLayout_Board(), this.getDrawnBoard(), null, "board", null, 0, 1, DrawnLayout.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(stackLayerEClass, StackLayer.class, "StackLayer", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(copperLayerEClass, CopperLayer.class, "CopperLayer", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCopperLayer_Name(), ecorePackage.getEString(), "name", null, 1, 1, CopperLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCopperLayer_Plane(), ecorePackage.getEBoolean(), "plane", "false", 0, 1, CopperLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCopperLayer_Foil(), this.getSubstrate(), null, "foil", null, 0, 1, CopperLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getCopperLayer_Shapes(), this.getDrawnShape(), null, "shapes", null, 0, -1, CopperLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(dielectricLayerEClass, DielectricLayer.class, "DielectricLayer", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getDielectricLayer_Substrate(), this.getSubstrate(), null, "substrate", null, 1, 1, DielectricLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDielectricLayer_Length(), this.getLength(), "length", null, 0, 1, DielectricLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDielectricLayer_Width(), this.getLength(), "width", null, 0, 1, DielectricLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDielectricLayer_Shapes(), this.getDrawnShape(), null, "shapes", null, 0, -1, DielectricLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(airLayerEClass, AirLayer.class, "AirLayer", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getAirLayer_Thickness(), this.getLength(), "thickness", null, 1, 1, AirLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAirLayer_Permittivity(), this.getRatio(), "permittivity", "1", 0, 1, AirLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAirLayer_LossTangent(), this.getRatio(), "lossTangent", "0", 0, 1, AirLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(coverLayerEClass, CoverLayer.class, "CoverLayer", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getCoverLayer_Permittivity(), this.getRatio(), "permittivity", null, 1, 1, CoverLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCoverLayer_LossTangent(), this.getRatio(), "lossTangent", null, 1, 1, CoverLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getCoverLayer_Thickness(), this.getLength(), "thickness", null, 1, 1, CoverLayer.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnShapeEClass, DrawnShape.class, "DrawnShape", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnShape_Cut(), ecorePackage.getEBoolean(), "cut", "false", 0, 1, DrawnShape.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnShape_X(), this.getLength(), "x", "0 mm", 0, 1, DrawnShape.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnShape_Y(), this.getLength(), "y", "0 mm", 0, 1, DrawnShape.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnShape_Rotation(), this.getAngle(), "rotation", "0 deg", 0, 1, DrawnShape.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnRectangleEClass, DrawnRectangle.class, "DrawnRectangle", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnRectangle_Length(), this.getLength(), "length", null, 1, 1, DrawnRectangle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnRectangle_Width(), this.getLength(), "width", null, 1, 1, DrawnRectangle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnCircleEClass, DrawnCircle.class, "DrawnCircle", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnCircle_Radius(), this.getLength(), "radius", null, 1, 1, DrawnCircle.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnEllipseEClass, DrawnEllipse.class, "DrawnEllipse", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnEllipse_Length(), this.getLength(), "length", null, 1, 1, DrawnEllipse.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnEllipse_Width(), this.getLength(), "width", null, 1, 1, DrawnEllipse.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnPolygonEClass, DrawnPolygon.class, "DrawnPolygon", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getDrawnPolygon_Points(), this.getDrawnPoint(), null, "points", null, 0, -1, DrawnPolygon.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnPathEClass, DrawnPath.class, "DrawnPath", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnPath_Width(), this.getLength(), "width", null, 1, 1, DrawnPath.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnPath_Mitre(), this.getRatio(), "mitre", "0", 0, 1, DrawnPath.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDrawnPath_Points(), this.getDrawnPoint(), null, "points", null, 0, -1, DrawnPath.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(shapeGroupEClass, ShapeGroup.class, "ShapeGroup", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getShapeGroup_Mirror(), this.getMirror(), "mirror", "none", 0, 1, ShapeGroup.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getShapeGroup_Count(), this.getCount(), "count", "1", 0, 1, ShapeGroup.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getShapeGroup_StepX(), this.getLength(), "stepX", "0 mm", 0, 1, ShapeGroup.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getShapeGroup_StepY(), this.getLength(), "stepY", "0 mm", 0, 1, ShapeGroup.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getShapeGroup_StepAngle(), this.getAngle(), "stepAngle", "0 deg", 0, 1, ShapeGroup.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getShapeGroup_Shapes(), this.getDrawnShape(), null, "shapes", null, 0, -1, ShapeGroup.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnPointEClass, DrawnPoint.class, "DrawnPoint", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnPoint_X(), this.getLength(), "x", null, 1, 1, DrawnPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnPoint_Y(), this.getLength(), "y", null, 1, 1, DrawnPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnPoint_Arc(), this.getAngle(), "arc", "0 deg", 0, 1, DrawnPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnViaEClass, DrawnVia.class, "DrawnVia", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnVia_X(), this.getLength(), "x", "0 mm", 0, 1, DrawnVia.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnVia_Y(), this.getLength(), "y", "0 mm", 0, 1, DrawnVia.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnVia_Diameter(), this.getLength(), "diameter", null, 1, 1, DrawnVia.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnVia_From(), ecorePackage.getEString(), "from", null, 1, 1, DrawnVia.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnVia_To(), ecorePackage.getEString(), "to", null, 1, 1, DrawnVia.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(viaFenceEClass, ViaFence.class, "ViaFence", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getViaFence_Diameter(), this.getLength(), "diameter", null, 1, 1, ViaFence.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getViaFence_Pitch(), this.getLength(), "pitch", null, 1, 1, ViaFence.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getViaFence_From(), ecorePackage.getEString(), "from", null, 1, 1, ViaFence.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getViaFence_To(), ecorePackage.getEString(), "to", null, 1, 1, ViaFence.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getViaFence_Closed(), ecorePackage.getEBoolean(), "closed", "false", 0, 1, ViaFence.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getViaFence_Points(), this.getDrawnPoint(), null, "points", null, 0, -1, ViaFence.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnWallEClass, DrawnWall.class, "DrawnWall", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnWall_X1(), this.getLength(), "x1", null, 1, 1, DrawnWall.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnWall_Y1(), this.getLength(), "y1", null, 1, 1, DrawnWall.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnWall_X2(), this.getLength(), "x2", null, 1, 1, DrawnWall.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnWall_Y2(), this.getLength(), "y2", null, 1, 1, DrawnWall.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnWall_From(), ecorePackage.getEString(), "from", null, 1, 1, DrawnWall.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnWall_To(), ecorePackage.getEString(), "to", null, 1, 1, DrawnWall.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnPartEClass, DrawnPart.class, "DrawnPart", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnPart_Name(), ecorePackage.getEString(), "name", null, 0, 1, DrawnPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnPart_Layer(), ecorePackage.getEString(), "layer", null, 1, 1, DrawnPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnPart_X(), this.getLength(), "x", "0 mm", 0, 1, DrawnPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnPart_Y(), this.getLength(), "y", "0 mm", 0, 1, DrawnPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnPart_Length(), this.getLength(), "length", null, 1, 1, DrawnPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnPart_Width(), this.getLength(), "width", null, 1, 1, DrawnPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnPart_Direction(), this.getAngle(), "direction", "0 deg", 0, 1, DrawnPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnPart_Resistance(), this.getImpedance(), "resistance", "0 ohm", 0, 1, DrawnPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnPart_Inductance(), this.getInductance(), "inductance", "0 nH", 0, 1, DrawnPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnPart_Capacitance(), this.getCapacitance(), "capacitance", "0 pF", 0, 1, DrawnPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(mountingHoleEClass, MountingHole.class, "MountingHole", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMountingHole_X(), this.getLength(), "x", "0 mm", 0, 1, MountingHole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMountingHole_Y(), this.getLength(), "y", "0 mm", 0, 1, MountingHole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMountingHole_Diameter(), this.getLength(), "diameter", null, 1, 1, MountingHole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMountingHole_Clearance(), this.getLength(), "clearance", "0 mm", 0, 1, MountingHole.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnPortEClass, DrawnPort.class, "DrawnPort", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnPort_Name(), ecorePackage.getEString(), "name", null, 0, 1, DrawnPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(probePortEClass, ProbePort.class, "ProbePort", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getProbePort_X(), this.getLength(), "x", "0 mm", 0, 1, ProbePort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProbePort_Y(), this.getLength(), "y", "0 mm", 0, 1, ProbePort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProbePort_Diameter(), this.getLength(), "diameter", null, 1, 1, ProbePort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProbePort_From(), ecorePackage.getEString(), "from", null, 1, 1, ProbePort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProbePort_To(), ecorePackage.getEString(), "to", null, 1, 1, ProbePort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(linePortEClass, LinePort.class, "LinePort", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getLinePort_Layer(), ecorePackage.getEString(), "layer", null, 1, 1, LinePort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLinePort_Reference(), ecorePackage.getEString(), "reference", null, 1, 1, LinePort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLinePort_X(), this.getLength(), "x", "0 mm", 0, 1, LinePort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLinePort_Y(), this.getLength(), "y", "0 mm", 0, 1, LinePort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLinePort_Width(), this.getLength(), "width", null, 1, 1, LinePort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLinePort_Direction(), this.getAngle(), "direction", "0 deg", 0, 1, LinePort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(gapPortEClass, GapPort.class, "GapPort", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getGapPort_Layer(), ecorePackage.getEString(), "layer", null, 1, 1, GapPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGapPort_X(), this.getLength(), "x", "0 mm", 0, 1, GapPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGapPort_Y(), this.getLength(), "y", "0 mm", 0, 1, GapPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGapPort_Length(), this.getLength(), "length", null, 1, 1, GapPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGapPort_Width(), this.getLength(), "width", null, 1, 1, GapPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getGapPort_Direction(), this.getAngle(), "direction", "0 deg", 0, 1, GapPort.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(drawnBoardEClass, DrawnBoard.class, "DrawnBoard", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getDrawnBoard_Length(), this.getLength(), "length", null, 0, 1, DrawnBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getDrawnBoard_Width(), this.getLength(), "width", null, 0, 1, DrawnBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getDrawnBoard_Shapes(), this.getDrawnShape(), null, "shapes", null, 0, -1, DrawnBoard.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(portDriveEClass, PortDrive.class, "PortDrive", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getPortDrive_Sources(), this.getPortSource(), null, "sources", null, 0, -1, PortDrive.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPortDrive_Hybrid(), this.getHybridCoupler(), null, "hybrid", null, 0, 1, PortDrive.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPortDrive_Terminations(), this.getPortTermination(), null, "terminations", null, 0, -1, PortDrive.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getPortDrive_Matching(), this.getMatchingNetwork(), null, "matching", null, 0, -1, PortDrive.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(radarPortsEClass, RadarPorts.class, "RadarPorts", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getRadarPorts_Transmit(), ecorePackage.getEString(), "transmit", null, 1, 1, RadarPorts.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRadarPorts_Receive(), ecorePackage.getEString(), "receive", null, 1, 1, RadarPorts.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRadarPorts_FieldOfView(), this.getAngle(), "fieldOfView", "60 deg", 0, 1, RadarPorts.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRadarPorts_Plane(), this.getAngle(), "plane", null, 0, 1, RadarPorts.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getRadarPorts_Centres(), this.getRadarCentres(), "centres", "patterns", 0, 1, RadarPorts.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(portSourceEClass, PortSource.class, "PortSource", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPortSource_Port(), this.getCount(), "port", null, 1, 1, PortSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortSource_Amplitude(), this.getRatio(), "amplitude", "1", 0, 1, PortSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortSource_Phase(), this.getAngle(), "phase", "0 deg", 0, 1, PortSource.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(hybridCouplerEClass, HybridCoupler.class, "HybridCoupler", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getHybridCoupler_First(), this.getCount(), "first", "1", 0, 1, HybridCoupler.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHybridCoupler_Second(), this.getCount(), "second", "2", 0, 1, HybridCoupler.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getHybridCoupler_Phase(), this.getAngle(), "phase", "-90 deg", 0, 1, HybridCoupler.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(portTerminationEClass, PortTermination.class, "PortTermination", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getPortTermination_Port(), this.getCount(), "port", null, 1, 1, PortTermination.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortTermination_Open(), ecorePackage.getEBoolean(), "open", "false", 0, 1, PortTermination.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortTermination_Resistance(), this.getImpedance(), "resistance", "0 ohm", 0, 1, PortTermination.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortTermination_Inductance(), this.getInductance(), "inductance", "0 nH", 0, 1, PortTermination.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getPortTermination_Capacitance(), this.getCapacitance(), "capacitance", "0 pF", 0, 1, PortTermination.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(matchingNetworkEClass, MatchingNetwork.class, "MatchingNetwork", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMatchingNetwork_Port(), this.getCount(), "port", "1", 0, 1, MatchingNetwork.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMatchingNetwork_Package(), this.getChipPackage(), "package", "none", 0, 1, MatchingNetwork.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getMatchingNetwork_Parts(), this.getMatchingPart(), null, "parts", null, 0, -1, MatchingNetwork.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(matchingPartEClass, MatchingPart.class, "MatchingPart", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMatchingPart_Resistance(), this.getImpedance(), "resistance", "0 ohm", 0, 1, MatchingPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMatchingPart_Inductance(), this.getInductance(), "inductance", "0 nH", 0, 1, MatchingPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMatchingPart_Capacitance(), this.getCapacitance(), "capacitance", "0 pF", 0, 1, MatchingPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMatchingPart_Q(), this.getRatio(), "q", null, 0, 1, MatchingPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(seriesPartEClass, SeriesPart.class, "SeriesPart", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(shuntPartEClass, ShuntPart.class, "ShuntPart", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		// Initialize enums and add enum literals
		initEEnum(chipPackageEEnum, ChipPackage.class, "ChipPackage");
		addEEnumLiteral(chipPackageEEnum, ChipPackage.NONE);
		addEEnumLiteral(chipPackageEEnum, ChipPackage.SIZE_0201);
		addEEnumLiteral(chipPackageEEnum, ChipPackage.SIZE_0402);
		addEEnumLiteral(chipPackageEEnum, ChipPackage.SIZE_0603);
		addEEnumLiteral(chipPackageEEnum, ChipPackage.SIZE_0805);

		initEEnum(mirrorEEnum, Mirror.class, "Mirror");
		addEEnumLiteral(mirrorEEnum, Mirror.NONE);
		addEEnumLiteral(mirrorEEnum, Mirror.X);
		addEEnumLiteral(mirrorEEnum, Mirror.Y);

		initEEnum(sequentialRotationEEnum, SequentialRotation.class, "SequentialRotation");
		addEEnumLiteral(sequentialRotationEEnum, SequentialRotation.NONE);
		addEEnumLiteral(sequentialRotationEEnum, SequentialRotation.RHCP);
		addEEnumLiteral(sequentialRotationEEnum, SequentialRotation.LHCP);

		initEEnum(arrayGroundEEnum, ArrayGround.class, "ArrayGround");
		addEEnumLiteral(arrayGroundEEnum, ArrayGround.AUTOMATIC);
		addEEnumLiteral(arrayGroundEEnum, ArrayGround.FINITE);
		addEEnumLiteral(arrayGroundEEnum, ArrayGround.INFINITE);

		initEEnum(radarCentresEEnum, RadarCentres.class, "RadarCentres");
		addEEnumLiteral(radarCentresEEnum, RadarCentres.PATTERNS);
		addEEnumLiteral(radarCentresEEnum, RadarCentres.PORTS);

		initEEnum(axisEEnum, Axis.class, "Axis");
		addEEnumLiteral(axisEEnum, Axis.X);
		addEEnumLiteral(axisEEnum, Axis.Y);

		initEEnum(senseEEnum, Sense.class, "Sense");
		addEEnumLiteral(senseEEnum, Sense.ANY);
		addEEnumLiteral(senseEEnum, Sense.RHCP);
		addEEnumLiteral(senseEEnum, Sense.LHCP);

		initEEnum(studySolverEEnum, StudySolver.class, "StudySolver");
		addEEnumLiteral(studySolverEEnum, StudySolver.AUTOMATIC);
		addEEnumLiteral(studySolverEEnum, StudySolver.CAVITY);
		addEEnumLiteral(studySolverEEnum, StudySolver.FULLWAVE_DRAFT);
		addEEnumLiteral(studySolverEEnum, StudySolver.FULLWAVE);
		addEEnumLiteral(studySolverEEnum, StudySolver.FULLWAVE_FINE);
		addEEnumLiteral(studySolverEEnum, StudySolver.LIVE);

		initEEnum(cutPlaneEEnum, CutPlane.class, "CutPlane");
		addEEnumLiteral(cutPlaneEEnum, CutPlane.E);
		addEEnumLiteral(cutPlaneEEnum, CutPlane.H);
		addEEnumLiteral(cutPlaneEEnum, CutPlane.XZ);
		addEEnumLiteral(cutPlaneEEnum, CutPlane.YZ);

		initEEnum(distributionEEnum, Distribution.class, "Distribution");
		addEEnumLiteral(distributionEEnum, Distribution.NORMAL);
		addEEnumLiteral(distributionEEnum, Distribution.UNIFORM);

		initEEnum(conductorEEnum, Conductor.class, "Conductor");
		addEEnumLiteral(conductorEEnum, Conductor.COPPER);
		addEEnumLiteral(conductorEEnum, Conductor.ALUMINIUM);
		addEEnumLiteral(conductorEEnum, Conductor.PERFECT);

		initEEnum(finishEEnum, Finish.class, "Finish");
		addEEnumLiteral(finishEEnum, Finish.BARE);
		addEEnumLiteral(finishEEnum, Finish.ENIG);
		addEEnumLiteral(finishEEnum, Finish.SILVER);
		addEEnumLiteral(finishEEnum, Finish.TIN);
		addEEnumLiteral(finishEEnum, Finish.HASL);

		// Initialize data types
		initEDataType(lengthEDataType, Expression.class, "Length", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(frequencyEDataType, Expression.class, "Frequency", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(impedanceEDataType, Expression.class, "Impedance", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(inductanceEDataType, Expression.class, "Inductance", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(capacitanceEDataType, Expression.class, "Capacitance", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(conductivityEDataType, Expression.class, "Conductivity", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(ratioEDataType, Expression.class, "Ratio", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(countEDataType, Expression.class, "Count", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(angleEDataType, Expression.class, "Angle", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(levelEDataType, Expression.class, "Level", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(valueEDataType, Expression.class, "Value", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);

		// Create resource
		createResource(eNS_URI);

		// Create annotations
		// http://www.eclipse.org/emf/2002/GenModel
		createGenModelAnnotations();
		// urn:patchbench:field
		createUrnpatchbenchfieldAnnotations();
	}

	/**
	 * Initializes the annotations for <b>http://www.eclipse.org/emf/2002/GenModel</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createGenModelAnnotations() {
		String source = "http://www.eclipse.org/emf/2002/GenModel";
		addAnnotation
		  (elementEClass,
		   source,
		   new String[] {
			   "documentation", "Anything that is an element of the file. It carries the comments that were written round it."
		   });
		addAnnotation
		  (getElement_CommentsBefore(),
		   source,
		   new String[] {
			   "documentation", "Comments on the lines above, with their delimiters."
		   });
		addAnnotation
		  (getElement_CommentsInside(),
		   source,
		   new String[] {
			   "documentation", "Comments after the last child."
		   });
		addAnnotation
		  (getElement_CommentsAfter(),
		   source,
		   new String[] {
			   "documentation", "Comments on the line where the element ends."
		   });
		addAnnotation
		  (projectEClass,
		   source,
		   new String[] {
			   "documentation", "The variables, substrates, antennas, arrays and layouts of one file."
		   });
		addAnnotation
		  (getProject_Variables(),
		   source,
		   new String[] {
			   "documentation", "Named values that every substrate, antenna, array and layout may use."
		   });
		addAnnotation
		  (getProject_Substrates(),
		   source,
		   new String[] {
			   "documentation", "The laminates that the antennas are made on."
		   });
		addAnnotation
		  (getProject_Antennas(),
		   source,
		   new String[] {
			   "documentation", "Each is analysed by itself."
		   });
		addAnnotation
		  (getProject_Arrays(),
		   source,
		   new String[] {
			   "documentation", "Each repeats an antenna, a layout or another array."
		   });
		addAnnotation
		  (getProject_Layouts(),
		   source,
		   new String[] {
			   "documentation", "Each is drawn layer by layer."
		   });
		addAnnotation
		  (variableEClass,
		   source,
		   new String[] {
			   "documentation", "A named value that any quantity may use."
		   });
		addAnnotation
		  (getVariable_Name(),
		   source,
		   new String[] {
			   "documentation", "Expressions refer to the variable by this name."
		   });
		addAnnotation
		  (getVariable_Value(),
		   source,
		   new String[] {
			   "documentation", "A quantity such as 28.6 mm, or an expression of other variables."
		   });
		addAnnotation
		  (getVariable_Description(),
		   source,
		   new String[] {
			   "documentation", "What it stands for."
		   });
		addAnnotation
		  (substrateEClass,
		   source,
		   new String[] {
			   "documentation", "A laminate and its foil."
		   });
		addAnnotation
		  (getSubstrate_Name(),
		   source,
		   new String[] {
			   "documentation", "Antennas refer to the substrate by this name."
		   });
		addAnnotation
		  (getSubstrate_Permittivity(),
		   source,
		   new String[] {
			   "documentation", "Relative permittivity (Dk). Use the design value of the data sheet, not the process value. 2 % more lowers the resonance by about 1 %."
		   });
		addAnnotation
		  (getSubstrate_PermittivityXY(),
		   source,
		   new String[] {
			   "documentation", "Along the board, if that differs from the permittivity through it. Leave it empty for an isotropic laminate."
		   });
		addAnnotation
		  (getSubstrate_LossTangent(),
		   source,
		   new String[] {
			   "documentation", "Dielectric loss (Df) near the working frequency. It costs efficiency and widens the band."
		   });
		addAnnotation
		  (getSubstrate_Frequency(),
		   source,
		   new String[] {
			   "documentation", "Where the permittivity and the loss tangent hold. With it, both vary with frequency as causality demands. Leave it empty to keep them constant."
		   });
		addAnnotation
		  (getSubstrate_Thickness(),
		   source,
		   new String[] {
			   "documentation", "Of the dielectric alone, without copper. A thicker one gives more bandwidth."
		   });
		addAnnotation
		  (getSubstrate_Conductor(),
		   source,
		   new String[] {
			   "documentation", "The metal of patch, lines and ground. A perfect conductor has no loss and no thickness."
		   });
		addAnnotation
		  (getSubstrate_Conductivity(),
		   source,
		   new String[] {
			   "documentation", "Replaces the conductivity of the chosen metal. Leave it empty to use that."
		   });
		addAnnotation
		  (getSubstrate_CopperThickness(),
		   source,
		   new String[] {
			   "documentation", "Of the finished foil: 18 \u00b5m is half an ounce, 35 \u00b5m one ounce."
		   });
		addAnnotation
		  (getSubstrate_Roughness(),
		   source,
		   new String[] {
			   "documentation", "RMS roughness of the bonded face of the foil: about 0.4 \u00b5m if rolled, 2 \u00b5m if electrodeposited."
		   });
		addAnnotation
		  (getSubstrate_Finish(),
		   source,
		   new String[] {
			   "documentation", "The plating on the outer face and edges of the copper."
		   });
		addAnnotation
		  (getSubstrate_Source(),
		   source,
		   new String[] {
			   "documentation", "Where these figures come from."
		   });
		addAnnotation
		  (getSubstrate_Points(),
		   source,
		   new String[] {
			   "documentation", "A table over frequency, which gives the curve its shape."
		   });
		addAnnotation
		  (dielectricPointEClass,
		   source,
		   new String[] {
			   "documentation", "A laminate\'s values at one frequency."
		   });
		addAnnotation
		  (getDielectricPoint_Frequency(),
		   source,
		   new String[] {
			   "documentation", "Where the values of this row hold."
		   });
		addAnnotation
		  (getDielectricPoint_Permittivity(),
		   source,
		   new String[] {
			   "documentation", "Relative permittivity (Dk) through the laminate."
		   });
		addAnnotation
		  (getDielectricPoint_LossTangent(),
		   source,
		   new String[] {
			   "documentation", "Dielectric loss (Df)."
		   });
		addAnnotation
		  (subjectEClass,
		   source,
		   new String[] {
			   "documentation", "Anything that is solved: an antenna, an array or a layout."
		   });
		addAnnotation
		  (getSubject_Name(),
		   source,
		   new String[] {
			   "documentation", "Shown in results and plots."
		   });
		addAnnotation
		  (getSubject_OperatingFrequency(),
		   source,
		   new String[] {
			   "documentation", "What the antenna is designed for. Figures and patterns are taken at it. If it is empty, the middle of the required band is used, or else the match. An array needs one: its phases and lines are made for it."
		   });
		addAnnotation
		  (getSubject_Reference(),
		   source,
		   new String[] {
			   "documentation", "The impedance of the port, against which S11 is taken."
		   });
		addAnnotation
		  (getSubject_Notes(),
		   source,
		   new String[] {
			   "documentation", "Free text about the design."
		   });
		addAnnotation
		  (getSubject_Variables(),
		   source,
		   new String[] {
			   "documentation", "Named values for this design alone."
		   });
		addAnnotation
		  (getSubject_Sweep(),
		   source,
		   new String[] {
			   "documentation", "The frequencies to analyse. Without it they are chosen round the operating mode and frequency."
		   });
		addAnnotation
		  (getSubject_Drive(),
		   source,
		   new String[] {
			   "documentation", "How the ports are fed and terminated. Changing it solves nothing again."
		   });
		addAnnotation
		  (getSubject_Radar(),
		   source,
		   new String[] {
			   "documentation", "Says which ports transmit and which receive, to show the virtual array and its errors. Changing it solves nothing again."
		   });
		addAnnotation
		  (getSubject_Measurements(),
		   source,
		   new String[] {
			   "documentation", "Boards of this antenna that were built and measured."
		   });
		addAnnotation
		  (getSubject_Patterns(),
		   source,
		   new String[] {
			   "documentation", "Radiation patterns that were measured on this antenna."
		   });
		addAnnotation
		  (getSubject_Compared(),
		   source,
		   new String[] {
			   "documentation", "Whether the comparison of the antennas includes this one."
		   });
		addAnnotation
		  (getSubject_Requirements(),
		   source,
		   new String[] {
			   "documentation", "What the antenna must do."
		   });
		addAnnotation
		  (getSubject_ParameterSweep(),
		   source,
		   new String[] {
			   "documentation", "Solves the antenna over one or two of its parameters."
		   });
		addAnnotation
		  (getSubject_Optimiser(),
		   source,
		   new String[] {
			   "documentation", "Searches for the dimensions that meet the requirements best."
		   });
		addAnnotation
		  (getSubject_Tolerance(),
		   source,
		   new String[] {
			   "documentation", "Finds the share of manufactured boards that meet the requirements."
		   });
		addAnnotation
		  (antennaEClass,
		   source,
		   new String[] {
			   "documentation", "A patch with its feed. The origin is the patch centre, and x runs along the resonant side."
		   });
		addAnnotation
		  (getAntenna_Substrate(),
		   source,
		   new String[] {
			   "documentation", "The laminate that carries the patch."
		   });
		addAnnotation
		  (getAntenna_AirGap(),
		   source,
		   new String[] {
			   "documentation", "Between the ground and the substrate, for a suspended patch."
		   });
		addAnnotation
		  (getAntenna_Shape(),
		   source,
		   new String[] {
			   "documentation", "The outline of the patch."
		   });
		addAnnotation
		  (getAntenna_Feed(),
		   source,
		   new String[] {
			   "documentation", "How the patch is driven."
		   });
		addAnnotation
		  (getAntenna_Pins(),
		   source,
		   new String[] {
			   "documentation", "Round conductors from the patch to the ground."
		   });
		addAnnotation
		  (getAntenna_Neighbours(),
		   source,
		   new String[] {
			   "documentation", "Identical antennas on the same board, each with its own port, to find the coupling."
		   });
		addAnnotation
		  (getAntenna_Cover(),
		   source,
		   new String[] {
			   "documentation", "A dielectric layer on the copper, such as solder mask or a radome."
		   });
		addAnnotation
		  (getAntenna_Board(),
		   source,
		   new String[] {
			   "documentation", "The size of ground and substrate. Without it they are infinite."
		   });
		addAnnotation
		  (shapeEClass,
		   source,
		   new String[] {
			   "documentation", "The outline of a patch."
		   });
		addAnnotation
		  (rectangleEClass,
		   source,
		   new String[] {
			   "documentation", "A half-wave patch, perhaps with two corners cut for circular polarisation."
		   });
		addAnnotation
		  (getRectangle_Length(),
		   source,
		   new String[] {
			   "documentation", "Along x, the resonant side. A longer patch resonates lower."
		   });
		addAnnotation
		  (getRectangle_Width(),
		   source,
		   new String[] {
			   "documentation", "Along y. A wider patch has a lower resistance and more bandwidth."
		   });
		addAnnotation
		  (getRectangle_CornerCut(),
		   source,
		   new String[] {
			   "documentation", "The leg of the triangles cut from the (+x, +y) and (\u2212x, \u2212y) corners; negative for the other pair."
		   });
		addAnnotation
		  (circleEClass,
		   source,
		   new String[] {
			   "documentation", "A disc."
		   });
		addAnnotation
		  (getCircle_Radius(),
		   source,
		   new String[] {
			   "documentation", "A larger disc resonates lower."
		   });
		addAnnotation
		  (triangleEClass,
		   source,
		   new String[] {
			   "documentation", "An equilateral triangle that points towards +x, with its centroid at the origin."
		   });
		addAnnotation
		  (getTriangle_Side(),
		   source,
		   new String[] {
			   "documentation", "A larger triangle resonates lower."
		   });
		addAnnotation
		  (annularRingEClass,
		   source,
		   new String[] {
			   "documentation", "A disc with a round hole at its centre."
		   });
		addAnnotation
		  (getAnnularRing_Radius(),
		   source,
		   new String[] {
			   "documentation", "A larger ring resonates lower."
		   });
		addAnnotation
		  (getAnnularRing_InnerRadius(),
		   source,
		   new String[] {
			   "documentation", "A larger hole lowers the lowest mode, and raises its resistance."
		   });
		addAnnotation
		  (shortedEClass,
		   source,
		   new String[] {
			   "documentation", "A quarter-wave patch whose whole +x edge is joined to the ground."
		   });
		addAnnotation
		  (getShorted_Length(),
		   source,
		   new String[] {
			   "documentation", "From the open edge to the shorting wall. A longer patch resonates lower."
		   });
		addAnnotation
		  (getShorted_Width(),
		   source,
		   new String[] {
			   "documentation", "Along y. A wider patch has a lower resistance and more bandwidth."
		   });
		addAnnotation
		  (uSlotEClass,
		   source,
		   new String[] {
			   "documentation", "A rectangle with a U-shaped slot that opens towards +x, for a wide band on a thick substrate."
		   });
		addAnnotation
		  (getUSlot_Length(),
		   source,
		   new String[] {
			   "documentation", "Along x, the resonant side. A longer patch resonates lower."
		   });
		addAnnotation
		  (getUSlot_Width(),
		   source,
		   new String[] {
			   "documentation", "Along y. A wider patch has a lower resistance and more bandwidth."
		   });
		addAnnotation
		  (getUSlot_SlotX(),
		   source,
		   new String[] {
			   "documentation", "Position of the outer edge of the base of the U."
		   });
		addAnnotation
		  (getUSlot_SlotLength(),
		   source,
		   new String[] {
			   "documentation", "From the outer edge of the base to the tips of the arms."
		   });
		addAnnotation
		  (getUSlot_SlotSpan(),
		   source,
		   new String[] {
			   "documentation", "Across the outer edges of the arms."
		   });
		addAnnotation
		  (getUSlot_SlotWidth(),
		   source,
		   new String[] {
			   "documentation", "Of the cut itself."
		   });
		addAnnotation
		  (polygonEClass,
		   source,
		   new String[] {
			   "documentation", "Any outline, with holes or notches cut from it."
		   });
		addAnnotation
		  (getPolygon_Points(),
		   source,
		   new String[] {
			   "documentation", "The corners of the outline, in order."
		   });
		addAnnotation
		  (getPolygon_Holes(),
		   source,
		   new String[] {
			   "documentation", "Areas cut from the patch. One that crosses the outline makes a notch."
		   });
		addAnnotation
		  (holeEClass,
		   source,
		   new String[] {
			   "documentation", "An area cut from a polygon."
		   });
		addAnnotation
		  (getHole_Points(),
		   source,
		   new String[] {
			   "documentation", "The corners of the hole, in order."
		   });
		addAnnotation
		  (vertexEClass,
		   source,
		   new String[] {
			   "documentation", "A corner of an outline."
		   });
		addAnnotation
		  (getVertex_X(),
		   source,
		   new String[] {
			   "documentation", "From the patch centre, along the length."
		   });
		addAnnotation
		  (getVertex_Y(),
		   source,
		   new String[] {
			   "documentation", "From the patch centre, along the width."
		   });
		addAnnotation
		  (feedEClass,
		   source,
		   new String[] {
			   "documentation", "How a patch is driven."
		   });
		addAnnotation
		  (probeEClass,
		   source,
		   new String[] {
			   "documentation", "The centre pin of a connector, through the ground."
		   });
		addAnnotation
		  (getProbe_X(),
		   source,
		   new String[] {
			   "documentation", "From the patch centre, along the length. The resistance grows towards the edge."
		   });
		addAnnotation
		  (getProbe_Y(),
		   source,
		   new String[] {
			   "documentation", "From the patch centre, along the width."
		   });
		addAnnotation
		  (getProbe_Diameter(),
		   source,
		   new String[] {
			   "documentation", "Of the pin; that of an SMA connector is 1.27 mm. A thinner pin is more inductive."
		   });
		addAnnotation
		  (lineEClass,
		   source,
		   new String[] {
			   "documentation", "A line that comes in from \u2212x, to the edge or into an inset. The port is at its outer end."
		   });
		addAnnotation
		  (getLine_Width(),
		   source,
		   new String[] {
			   "documentation", "Sets the impedance of the line."
		   });
		addAnnotation
		  (getLine_Inset(),
		   source,
		   new String[] {
			   "documentation", "How far the line reaches into the patch; 0 for an edge feed. A deeper inset lowers the resistance."
		   });
		addAnnotation
		  (getLine_Gap(),
		   source,
		   new String[] {
			   "documentation", "Between line and patch, on each side of an inset."
		   });
		addAnnotation
		  (getLine_Length(),
		   source,
		   new String[] {
			   "documentation", "Outside the patch, not counting a transformer."
		   });
		addAnnotation
		  (getLine_Y(),
		   source,
		   new String[] {
			   "documentation", "Of the centre of the line from that of the patch, along y."
		   });
		addAnnotation
		  (getLine_Transformer(),
		   source,
		   new String[] {
			   "documentation", "A section of another width between the line and the patch."
		   });
		addAnnotation
		  (transformerEClass,
		   source,
		   new String[] {
			   "documentation", "A matching section, usually a quarter of a wave long."
		   });
		addAnnotation
		  (getTransformer_Width(),
		   source,
		   new String[] {
			   "documentation", "A narrower section matches a higher resistance."
		   });
		addAnnotation
		  (getTransformer_Length(),
		   source,
		   new String[] {
			   "documentation", "Outside the patch."
		   });
		addAnnotation
		  (apertureEClass,
		   source,
		   new String[] {
			   "documentation", "A slot in the ground under the patch centre, crossed by a line on a second substrate below."
		   });
		addAnnotation
		  (getAperture_Substrate(),
		   source,
		   new String[] {
			   "documentation", "The laminate below the ground, which carries the line."
		   });
		addAnnotation
		  (getAperture_SlotLength(),
		   source,
		   new String[] {
			   "documentation", "Along y. A longer slot couples more strongly."
		   });
		addAnnotation
		  (getAperture_SlotWidth(),
		   source,
		   new String[] {
			   "documentation", "Along x; usually a tenth of the length of the slot."
		   });
		addAnnotation
		  (getAperture_Width(),
		   source,
		   new String[] {
			   "documentation", "Sets the impedance of the line."
		   });
		addAnnotation
		  (getAperture_Length(),
		   source,
		   new String[] {
			   "documentation", "From the port to the centre of the slot."
		   });
		addAnnotation
		  (getAperture_Stub(),
		   source,
		   new String[] {
			   "documentation", "From the centre of the slot to the open end of the line. It tunes out the reactance."
		   });
		addAnnotation
		  (pinEClass,
		   source,
		   new String[] {
			   "documentation", "A round conductor from the patch to the ground."
		   });
		addAnnotation
		  (getPin_X(),
		   source,
		   new String[] {
			   "documentation", "From the patch centre, along the length."
		   });
		addAnnotation
		  (getPin_Y(),
		   source,
		   new String[] {
			   "documentation", "From the patch centre, along the width."
		   });
		addAnnotation
		  (getPin_Diameter(),
		   source,
		   new String[] {
			   "documentation", "Of the pin or plated hole."
		   });
		addAnnotation
		  (neighbourEClass,
		   source,
		   new String[] {
			   "documentation", "A copy of the antenna on the same board."
		   });
		addAnnotation
		  (getNeighbour_X(),
		   source,
		   new String[] {
			   "documentation", "From centre to centre, along the length (the E plane)."
		   });
		addAnnotation
		  (getNeighbour_Y(),
		   source,
		   new String[] {
			   "documentation", "From centre to centre, along the width (the H plane)."
		   });
		addAnnotation
		  (coverEClass,
		   source,
		   new String[] {
			   "documentation", "A dielectric layer on the copper."
		   });
		addAnnotation
		  (getCover_Permittivity(),
		   source,
		   new String[] {
			   "documentation", "Relative permittivity; about 3.8 for solder mask."
		   });
		addAnnotation
		  (getCover_LossTangent(),
		   source,
		   new String[] {
			   "documentation", "About 0.025 for solder mask."
		   });
		addAnnotation
		  (getCover_Thickness(),
		   source,
		   new String[] {
			   "documentation", "About 25 \u00b5m for solder mask."
		   });
		addAnnotation
		  (boardEClass,
		   source,
		   new String[] {
			   "documentation", "A finite ground and substrate, centred on the patch."
		   });
		addAnnotation
		  (getBoard_Length(),
		   source,
		   new String[] {
			   "documentation", "Along x."
		   });
		addAnnotation
		  (getBoard_Width(),
		   source,
		   new String[] {
			   "documentation", "Along y."
		   });
		addAnnotation
		  (getBoard_TruncatedSubstrate(),
		   source,
		   new String[] {
			   "documentation", "The dielectric ends at the edge of the patch instead of the edge of the board."
		   });
		addAnnotation
		  (sweepEClass,
		   source,
		   new String[] {
			   "documentation", "Evenly spaced frequencies, both ends included."
		   });
		addAnnotation
		  (getSweep_Start(),
		   source,
		   new String[] {
			   "documentation", "The lowest frequency."
		   });
		addAnnotation
		  (getSweep_Stop(),
		   source,
		   new String[] {
			   "documentation", "The highest frequency."
		   });
		addAnnotation
		  (getSweep_Points(),
		   source,
		   new String[] {
			   "documentation", "The number of frequencies."
		   });
		addAnnotation
		  (measuredBoardEClass,
		   source,
		   new String[] {
			   "documentation", "The reflection that was measured on one board, with the design from which that board was made."
		   });
		addAnnotation
		  (getMeasuredBoard_Name(),
		   source,
		   new String[] {
			   "documentation", "Shown in legends and reports."
		   });
		addAnnotation
		  (getMeasuredBoard_Lot(),
		   source,
		   new String[] {
			   "documentation", "Boards of one design with the same name here are judged and fitted together."
		   });
		addAnnotation
		  (getMeasuredBoard_Reference(),
		   source,
		   new String[] {
			   "documentation", "The impedance to which the analyser was calibrated."
		   });
		addAnnotation
		  (getMeasuredBoard_ExtensionPs(),
		   source,
		   new String[] {
			   "documentation", "The one-way delay, in picoseconds, from the calibration plane to the port. It is taken out of the curves that are shown."
		   });
		addAnnotation
		  (getMeasuredBoard_Hidden(),
		   source,
		   new String[] {
			   "documentation", "Leaves the measurement out of the plots."
		   });
		addAnnotation
		  (getMeasuredBoard_Built(),
		   source,
		   new String[] {
			   "documentation", "A copy of the antenna and its substrates as they were when the board was made."
		   });
		addAnnotation
		  (getMeasuredBoard_Data(),
		   source,
		   new String[] {
			   "documentation", "A line for each frequency: hertz, then the real and imaginary part of S11, or its magnitude alone, or both parts of S11, S21, S12 and S22."
		   });
		addAnnotation
		  (patternRecordEClass,
		   source,
		   new String[] {
			   "documentation", "The cuts of one measured radiation pattern."
		   });
		addAnnotation
		  (getPatternRecord_Name(),
		   source,
		   new String[] {
			   "documentation", "Shown in legends and reports."
		   });
		addAnnotation
		  (getPatternRecord_Frequency(),
		   source,
		   new String[] {
			   "documentation", "At which it was measured. Leave it empty if that is not known."
		   });
		addAnnotation
		  (getPatternRecord_Boresight(),
		   source,
		   new String[] {
			   "documentation", "The angle of the table at which the antenna faces along +z."
		   });
		addAnnotation
		  (getPatternRecord_Relative(),
		   source,
		   new String[] {
			   "documentation", "The levels are not gains: their peak is put on the predicted one."
		   });
		addAnnotation
		  (getPatternRecord_Hidden(),
		   source,
		   new String[] {
			   "documentation", "Leaves the pattern out of the plots."
		   });
		addAnnotation
		  (getPatternRecord_Cuts(),
		   source,
		   new String[] {
			   "documentation", "One for each plane and polarisation."
		   });
		addAnnotation
		  (cutRecordEClass,
		   source,
		   new String[] {
			   "documentation", "The levels that were measured in one plane through the z axis."
		   });
		addAnnotation
		  (getCutRecord_Plane(),
		   source,
		   new String[] {
			   "documentation", "E and H follow the polarisation; xz is at an azimuth of 0, and yz at 90 degrees."
		   });
		addAnnotation
		  (getCutRecord_Cross(),
		   source,
		   new String[] {
			   "documentation", "Whether it is of the unwanted polarisation."
		   });
		addAnnotation
		  (getCutRecord_Data(),
		   source,
		   new String[] {
			   "documentation", "A line for each angle: degrees, then the level in dB."
		   });
		addAnnotation
		  (bandLimitsEClass,
		   source,
		   new String[] {
			   "documentation", "A band, and the limits that hold in it."
		   });
		addAnnotation
		  (getBandLimits_Start(),
		   source,
		   new String[] {
			   "documentation", "The lowest frequency at which the limits must hold."
		   });
		addAnnotation
		  (getBandLimits_Stop(),
		   source,
		   new String[] {
			   "documentation", "The highest frequency at which the limits must hold. Leave it empty for one frequency."
		   });
		addAnnotation
		  (getBandLimits_ReturnLoss(),
		   source,
		   new String[] {
			   "documentation", "The least return loss in the band, in dB. 10 dB is a VSWR of 1.92."
		   });
		addAnnotation
		  (getBandLimits_Gain(),
		   source,
		   new String[] {
			   "documentation", "The least broadside gain in the band, in dBi; of the required hand, if there is one. Mismatch is not counted."
		   });
		addAnnotation
		  (getBandLimits_RealisedGain(),
		   source,
		   new String[] {
			   "documentation", "The least broadside gain in the band with the mismatch counted, in dBi; of the required hand, if there is one."
		   });
		addAnnotation
		  (getBandLimits_AxialRatio(),
		   source,
		   new String[] {
			   "documentation", "The greatest axial ratio in the band, in dB, at broadside or over the cone."
		   });
		addAnnotation
		  (getBandLimits_Cone(),
		   source,
		   new String[] {
			   "documentation", "The axial ratio must hold up to this angle from broadside, in every plane. Leave it empty for broadside alone."
		   });
		addAnnotation
		  (getBandLimits_Sense(),
		   source,
		   new String[] {
			   "documentation", "The hand of circular polarisation that must be the stronger one."
		   });
		addAnnotation
		  (getBandLimits_Isolation(),
		   source,
		   new String[] {
			   "documentation", "The least loss from any port to any other in the band, in dB."
		   });
		addAnnotation
		  (getBandLimits_SideLobes(),
		   source,
		   new String[] {
			   "documentation", "How far the highest side lobe must lie below the beam, in dB."
		   });
		addAnnotation
		  (getBandLimits_FrontToBack(),
		   source,
		   new String[] {
			   "documentation", "The least ratio of the gain at broadside to that straight behind, in dB."
		   });
		addAnnotation
		  (getBandLimits_Port(),
		   source,
		   new String[] {
			   "documentation", "The limits hold with this port alone fed, counted from 1. Left empty, they hold for the drive, and for each port that it neither feeds nor terminates."
		   });
		addAnnotation
		  (requiredBandEClass,
		   source,
		   new String[] {
			   "documentation", "A further band. A limit that it leaves empty is that of the requirements round it."
		   });
		addAnnotation
		  (requirementSetEClass,
		   source,
		   new String[] {
			   "documentation", "What an antenna must do. An empty limit is not checked."
		   });
		addAnnotation
		  (getRequirementSet_Length(),
		   source,
		   new String[] {
			   "documentation", "The greatest length along x of the board, or of the copper if there is no board."
		   });
		addAnnotation
		  (getRequirementSet_Width(),
		   source,
		   new String[] {
			   "documentation", "The greatest width along y of the board, or of the copper if there is no board."
		   });
		addAnnotation
		  (getRequirementSet_Height(),
		   source,
		   new String[] {
			   "documentation", "The greatest height of all layers, with air gap and cover."
		   });
		addAnnotation
		  (getRequirementSet_Bands(),
		   source,
		   new String[] {
			   "documentation", "Each may have limits of its own."
		   });
		addAnnotation
		  (studyEClass,
		   source,
		   new String[] {
			   "documentation", "Many solves of an antenna. Its settings are saved; its results are not."
		   });
		addAnnotation
		  (getStudy_Solver(),
		   source,
		   new String[] {
			   "documentation", "Automatic takes the cavity model where that covers the antenna, and the full-wave solver elsewhere."
		   });
		addAnnotation
		  (variationEClass,
		   source,
		   new String[] {
			   "documentation", "A parameter and the values that it takes."
		   });
		addAnnotation
		  (getVariation_Parameter(),
		   source,
		   new String[] {
			   "documentation", "What is varied, by its path in the file, such as shape.length."
		   });
		addAnnotation
		  (getVariation_From(),
		   source,
		   new String[] {
			   "documentation", "The least value."
		   });
		addAnnotation
		  (getVariation_To(),
		   source,
		   new String[] {
			   "documentation", "The greatest value."
		   });
		addAnnotation
		  (getVariation_Steps(),
		   source,
		   new String[] {
			   "documentation", "How many values a sweep takes, both ends included."
		   });
		addAnnotation
		  (sweepStudyEClass,
		   source,
		   new String[] {
			   "documentation", "Solves an antenna over one or two of its parameters."
		   });
		addAnnotation
		  (getSweepStudy_Figure(),
		   source,
		   new String[] {
			   "documentation", "What is plotted against the parameters."
		   });
		addAnnotation
		  (getSweepStudy_Variables(),
		   source,
		   new String[] {
			   "documentation", "One or two."
		   });
		addAnnotation
		  (optimiserStudyEClass,
		   source,
		   new String[] {
			   "documentation", "Makes the least margin to the requirements as large as it can."
		   });
		addAnnotation
		  (getOptimiserStudy_Trials(),
		   source,
		   new String[] {
			   "documentation", "The search ends after this many designs, or earlier when it no longer improves."
		   });
		addAnnotation
		  (getOptimiserStudy_Variables(),
		   source,
		   new String[] {
			   "documentation", "What may change, and within which bounds."
		   });
		addAnnotation
		  (toleranceStudyEClass,
		   source,
		   new String[] {
			   "documentation", "Draws boards within their tolerances and holds each to the requirements."
		   });
		addAnnotation
		  (getToleranceStudy_Permittivity(),
		   source,
		   new String[] {
			   "documentation", "How far the permittivity varies from lot to lot. Either way from the nominal value, as an amount or in %. Leave it empty for the default."
		   });
		addAnnotation
		  (getToleranceStudy_LossTangent(),
		   source,
		   new String[] {
			   "documentation", "How far the loss tangent varies. Either way from the nominal value, as an amount or in %. Leave it empty for the default."
		   });
		addAnnotation
		  (getToleranceStudy_Thickness(),
		   source,
		   new String[] {
			   "documentation", "How far the substrate\'s thickness varies. Either way from the nominal value, as an amount or in %. Leave it empty for the default."
		   });
		addAnnotation
		  (getToleranceStudy_AirGap(),
		   source,
		   new String[] {
			   "documentation", "How far the air gap varies. Either way from the nominal value, as an amount or in %. Leave it empty for the default."
		   });
		addAnnotation
		  (getToleranceStudy_Etching(),
		   source,
		   new String[] {
			   "documentation", "How far each edge of the copper may be over- or under-etched; a width changes by twice this. Leave it empty for the default."
		   });
		addAnnotation
		  (getToleranceStudy_FeedPosition(),
		   source,
		   new String[] {
			   "documentation", "How far a probe may be out of place in x and in y, or an aperture\'s line along x. Leave it empty for the default."
		   });
		addAnnotation
		  (getToleranceStudy_Distribution(),
		   source,
		   new String[] {
			   "documentation", "Normal takes each tolerance as three standard deviations and ends there. Uniform makes all values within it as likely, which is more cautious."
		   });
		addAnnotation
		  (getToleranceStudy_Samples(),
		   source,
		   new String[] {
			   "documentation", "How many boards are drawn. 10000 give the yield to within 1 %."
		   });
		addAnnotation
		  (getToleranceStudy_Seed(),
		   source,
		   new String[] {
			   "documentation", "The same seed draws the same boards."
		   });
		addAnnotation
		  (getToleranceStudy_Direct(),
		   source,
		   new String[] {
			   "documentation", "Slow with the full-wave solver: solves each board instead of reading it from the live model."
		   });
		addAnnotation
		  (arrayEClass,
		   source,
		   new String[] {
			   "documentation", "Copies of a design on one board, and perhaps other designs. The element gives the layers; the origin is the middle of the lattice."
		   });
		addAnnotation
		  (getArray_Element(),
		   source,
		   new String[] {
			   "documentation", "The antenna, layout or other array that is repeated. Its own board and neighbours are left out."
		   });
		addAnnotation
		  (getArray_Rotation(),
		   source,
		   new String[] {
			   "documentation", "Turns and phases the elements so that this hand of circular polarisation adds up."
		   });
		addAnnotation
		  (getArray_Off(),
		   source,
		   new String[] {
			   "documentation", "Numbers of the elements that are terminated instead of driven, such as 3, 7-9. They count along x first, from the least x and y."
		   });
		addAnnotation
		  (getArray_Coupling(),
		   source,
		   new String[] {
			   "documentation", "Whether the live model lets the elements act on each other."
		   });
		addAnnotation
		  (getArray_Margin(),
		   source,
		   new String[] {
			   "documentation", "From the copper to the edge of the board, unless its size is given."
		   });
		addAnnotation
		  (getArray_Lattice(),
		   source,
		   new String[] {
			   "documentation", "Where the elements are."
		   });
		addAnnotation
		  (getArray_Taper(),
		   source,
		   new String[] {
			   "documentation", "How the amplitude falls towards the edges."
		   });
		addAnnotation
		  (getArray_Steering(),
		   source,
		   new String[] {
			   "documentation", "Without it, the beam is aimed at broadside."
		   });
		addAnnotation
		  (getArray_Network(),
		   source,
		   new String[] {
			   "documentation", "How the power reaches the elements."
		   });
		addAnnotation
		  (getArray_PortPitch(),
		   source,
		   new String[] {
			   "documentation", "The lines to one edge of the board fan out until their ends are this far apart, to make room for connectors."
		   });
		addAnnotation
		  (getArray_Ground(),
		   source,
		   new String[] {
			   "documentation", "How the full-wave solver takes the board. Automatic is finite, unless the board is very large."
		   });
		addAnnotation
		  (getArray_Backing(),
		   source,
		   new String[] {
			   "documentation", "Further laminates under the elements\' ground, from the top down. Each has copper on its lower face."
		   });
		addAnnotation
		  (getArray_FeedThrough(),
		   source,
		   new String[] {
			   "documentation", "Vias take every probe or line to the lowest copper of the backing, where the network or the ports then lie."
		   });
		addAnnotation
		  (getArray_Board(),
		   source,
		   new String[] {
			   "documentation", "Without it, the board is the copper and the margin."
		   });
		addAnnotation
		  (latticeEClass,
		   source,
		   new String[] {
			   "documentation", "Where the elements of an array are."
		   });
		addAnnotation
		  (linearLatticeEClass,
		   source,
		   new String[] {
			   "documentation", "One row."
		   });
		addAnnotation
		  (getLinearLattice_Count(),
		   source,
		   new String[] {
			   "documentation", "The number of elements."
		   });
		addAnnotation
		  (getLinearLattice_Spacing(),
		   source,
		   new String[] {
			   "documentation", "From centre to centre."
		   });
		addAnnotation
		  (getLinearLattice_Axis(),
		   source,
		   new String[] {
			   "documentation", "x is the resonant side of the patches."
		   });
		addAnnotation
		  (gridLatticeEClass,
		   source,
		   new String[] {
			   "documentation", "Rows along x."
		   });
		addAnnotation
		  (getGridLattice_CountX(),
		   source,
		   new String[] {
			   "documentation", "The number of elements in a row."
		   });
		addAnnotation
		  (getGridLattice_CountY(),
		   source,
		   new String[] {
			   "documentation", "The number of rows."
		   });
		addAnnotation
		  (getGridLattice_SpacingX(),
		   source,
		   new String[] {
			   "documentation", "From centre to centre within a row."
		   });
		addAnnotation
		  (getGridLattice_SpacingY(),
		   source,
		   new String[] {
			   "documentation", "From row to row."
		   });
		addAnnotation
		  (rectangularLatticeEClass,
		   source,
		   new String[] {
			   "documentation", "Rows and columns."
		   });
		addAnnotation
		  (triangularLatticeEClass,
		   source,
		   new String[] {
			   "documentation", "Every second row is shifted by half a spacing."
		   });
		addAnnotation
		  (circularLatticeEClass,
		   source,
		   new String[] {
			   "documentation", "A ring, anticlockwise from +x."
		   });
		addAnnotation
		  (getCircularLattice_Count(),
		   source,
		   new String[] {
			   "documentation", "The number of elements."
		   });
		addAnnotation
		  (getCircularLattice_Radius(),
		   source,
		   new String[] {
			   "documentation", "To the centres of the elements."
		   });
		addAnnotation
		  (tableLatticeEClass,
		   source,
		   new String[] {
			   "documentation", "Any positions, typed or read from a CSV file."
		   });
		addAnnotation
		  (getTableLattice_Positions(),
		   source,
		   new String[] {
			   "documentation", "One for each element."
		   });
		addAnnotation
		  (positionEClass,
		   source,
		   new String[] {
			   "documentation", "One element of a table."
		   });
		addAnnotation
		  (getPosition_X(),
		   source,
		   new String[] {
			   "documentation", "Of its centre."
		   });
		addAnnotation
		  (getPosition_Y(),
		   source,
		   new String[] {
			   "documentation", "Of its centre."
		   });
		addAnnotation
		  (getPosition_Rotation(),
		   source,
		   new String[] {
			   "documentation", "Anticlockwise."
		   });
		addAnnotation
		  (getPosition_Amplitude(),
		   source,
		   new String[] {
			   "documentation", "A factor on its wave."
		   });
		addAnnotation
		  (getPosition_Phase(),
		   source,
		   new String[] {
			   "documentation", "Added to that of the steering."
		   });
		addAnnotation
		  (getPosition_Design(),
		   source,
		   new String[] {
			   "documentation", "Another antenna, layout or array to stand here in place of the element."
		   });
		addAnnotation
		  (taperEClass,
		   source,
		   new String[] {
			   "documentation", "The amplitudes of the elements."
		   });
		addAnnotation
		  (uniformTaperEClass,
		   source,
		   new String[] {
			   "documentation", "The most gain, with side lobes 13 dB down."
		   });
		addAnnotation
		  (chebyshevTaperEClass,
		   source,
		   new String[] {
			   "documentation", "The narrowest beam for side lobes that are all at one level."
		   });
		addAnnotation
		  (getChebyshevTaper_SideLobes(),
		   source,
		   new String[] {
			   "documentation", "How far the side lobes of the array factor lie below the beam."
		   });
		addAnnotation
		  (taylorTaperEClass,
		   source,
		   new String[] {
			   "documentation", "The near side lobes are at one level, and the far ones fall off."
		   });
		addAnnotation
		  (getTaylorTaper_SideLobes(),
		   source,
		   new String[] {
			   "documentation", "How far the side lobes of the array factor lie below the beam."
		   });
		addAnnotation
		  (getTaylorTaper_Nbar(),
		   source,
		   new String[] {
			   "documentation", "One more than the number of side lobes that are held near the level."
		   });
		addAnnotation
		  (customTaperEClass,
		   source,
		   new String[] {
			   "documentation", "Amplitudes as you give them."
		   });
		addAnnotation
		  (getCustomTaper_Amplitudes(),
		   source,
		   new String[] {
			   "documentation", "One for each element, such as 0.5 1 1 0.5. They are of voltage, not power."
		   });
		addAnnotation
		  (steeringEClass,
		   source,
		   new String[] {
			   "documentation", "Where the beam is aimed."
		   });
		addAnnotation
		  (getSteering_Theta(),
		   source,
		   new String[] {
			   "documentation", "From broadside; negative for the other side."
		   });
		addAnnotation
		  (getSteering_Phi(),
		   source,
		   new String[] {
			   "documentation", "The plane of the scan, from +x towards +y."
		   });
		addAnnotation
		  (getSteering_Bits(),
		   source,
		   new String[] {
			   "documentation", "Of the phase shifters; 0 for any phase."
		   });
		addAnnotation
		  (networkEClass,
		   source,
		   new String[] {
			   "documentation", "How the power reaches the elements."
		   });
		addAnnotation
		  (separatePortsEClass,
		   source,
		   new String[] {
			   "documentation", "Each is driven by an ideal matched source, as in a phased array."
		   });
		addAnnotation
		  (printedNetworkEClass,
		   source,
		   new String[] {
			   "documentation", "Microstrip lines on the layer of the elements\' own, or on the back."
		   });
		addAnnotation
		  (getPrintedNetwork_Finest(),
		   source,
		   new String[] {
			   "documentation", "What the board house can etch. A tree keeps to it if it can; anything finer gets a warning."
		   });
		addAnnotation
		  (getPrintedNetwork_Matcher(),
		   source,
		   new String[] {
			   "documentation", "Match to Frequency adds one where it is needed."
		   });
		addAnnotation
		  (corporateNetworkEClass,
		   source,
		   new String[] {
			   "documentation", "A tree of splitters that gives each element its amplitude and phase. Its lines are as wide as the element\'s, or narrower where they need the room."
		   });
		addAnnotation
		  (getCorporateNetwork_Wilkinson(),
		   source,
		   new String[] {
			   "documentation", "Splitters with a resistor, which takes up what the elements reflect unequally. Otherwise they are T-junctions."
		   });
		addAnnotation
		  (seriesNetworkEClass,
		   source,
		   new String[] {
			   "documentation", "One line through a row of rectangles along x. Their widths make the taper, and the spacing aims the beam."
		   });
		addAnnotation
		  (getSeriesNetwork_LinkWidth(),
		   source,
		   new String[] {
			   "documentation", "Of the lines between the patches."
		   });
		addAnnotation
		  (combNetworkEClass,
		   source,
		   new String[] {
			   "documentation", "One line along x, with the element\'s rectangle as a stub on alternate sides, half a wave apart. The stubs\' widths make the taper."
		   });
		addAnnotation
		  (getCombNetwork_LinkWidth(),
		   source,
		   new String[] {
			   "documentation", "Of the line that carries the stubs."
		   });
		addAnnotation
		  (matcherEClass,
		   source,
		   new String[] {
			   "documentation", "A length of another width in the input line."
		   });
		addAnnotation
		  (getMatcher_Distance(),
		   source,
		   new String[] {
			   "documentation", "Of plain line between it and the network."
		   });
		addAnnotation
		  (getMatcher_Width(),
		   source,
		   new String[] {
			   "documentation", "Of the section."
		   });
		addAnnotation
		  (getMatcher_Length(),
		   source,
		   new String[] {
			   "documentation", "Of the section; usually a quarter wave."
		   });
		addAnnotation
		  (backingEClass,
		   source,
		   new String[] {
			   "documentation", "A laminate under an array\'s ground, with copper on its lower face."
		   });
		addAnnotation
		  (getBacking_Substrate(),
		   source,
		   new String[] {
			   "documentation", "Its laminate and foil."
		   });
		addAnnotation
		  (feedThroughEClass,
		   source,
		   new String[] {
			   "documentation", "Vias from an array\'s elements to the back of its board."
		   });
		addAnnotation
		  (getFeedThrough_Diameter(),
		   source,
		   new String[] {
			   "documentation", "Of the via at the end of a line, and of those that join the planes round it. A probe keeps its own."
		   });
		addAnnotation
		  (getFeedThrough_Gap(),
		   source,
		   new String[] {
			   "documentation", "Between the via and each plane that it passes."
		   });
		addAnnotation
		  (arrayBoardEClass,
		   source,
		   new String[] {
			   "documentation", "The outline of an array\'s board."
		   });
		addAnnotation
		  (getArrayBoard_Length(),
		   source,
		   new String[] {
			   "documentation", "Along x."
		   });
		addAnnotation
		  (getArrayBoard_Width(),
		   source,
		   new String[] {
			   "documentation", "Along y."
		   });
		addAnnotation
		  (getArrayBoard_X(),
		   source,
		   new String[] {
			   "documentation", "Of its centre."
		   });
		addAnnotation
		  (getArrayBoard_Y(),
		   source,
		   new String[] {
			   "documentation", "Of its centre."
		   });
		addAnnotation
		  (drawnLayoutEClass,
		   source,
		   new String[] {
			   "documentation", "Any stack of dielectrics and copper, with its vias, parts and ports."
		   });
		addAnnotation
		  (getDrawnLayout_Etching(),
		   source,
		   new String[] {
			   "documentation", "Taken from every edge of the drawn copper, in the solver and in exports alike. A negative depth makes up for what the board shop etches away."
		   });
		addAnnotation
		  (getDrawnLayout_Layers(),
		   source,
		   new String[] {
			   "documentation", "From the bottom up."
		   });
		addAnnotation
		  (getDrawnLayout_Vias(),
		   source,
		   new String[] {
			   "documentation", "Round conductors between layers."
		   });
		addAnnotation
		  (getDrawnLayout_Fences(),
		   source,
		   new String[] {
			   "documentation", "Rows of vias."
		   });
		addAnnotation
		  (getDrawnLayout_Walls(),
		   source,
		   new String[] {
			   "documentation", "Upright sheets of metal between layers."
		   });
		addAnnotation
		  (getDrawnLayout_Parts(),
		   source,
		   new String[] {
			   "documentation", "Resistors, inductors and capacitors across gaps in the copper."
		   });
		addAnnotation
		  (getDrawnLayout_Holes(),
		   source,
		   new String[] {
			   "documentation", "Unplated, through the whole stack."
		   });
		addAnnotation
		  (getDrawnLayout_Ports(),
		   source,
		   new String[] {
			   "documentation", "They are numbered in this order, from 1."
		   });
		addAnnotation
		  (getDrawnLayout_Board(),
		   source,
		   new String[] {
			   "documentation", "The outline of planes and dielectrics. Without it they are infinite."
		   });
		addAnnotation
		  (stackLayerEClass,
		   source,
		   new String[] {
			   "documentation", "One sheet of a stack."
		   });
		addAnnotation
		  (copperLayerEClass,
		   source,
		   new String[] {
			   "documentation", "A layer of foil."
		   });
		addAnnotation
		  (getCopperLayer_Name(),
		   source,
		   new String[] {
			   "documentation", "Vias and ports refer to the layer by this name."
		   });
		addAnnotation
		  (getCopperLayer_Plane(),
		   source,
		   new String[] {
			   "documentation", "It fills the board, or is infinite without one. Cut shapes make openings in it."
		   });
		addAnnotation
		  (getCopperLayer_Foil(),
		   source,
		   new String[] {
			   "documentation", "The substrate whose foil it is. Leave it empty for that of the dielectric under it, or else of the one over it."
		   });
		addAnnotation
		  (getCopperLayer_Shapes(),
		   source,
		   new String[] {
			   "documentation", "Each adds or cuts copper, in this order."
		   });
		addAnnotation
		  (dielectricLayerEClass,
		   source,
		   new String[] {
			   "documentation", "A laminate. With a size or shapes it is a block that ends short of the board."
		   });
		addAnnotation
		  (getDielectricLayer_Substrate(),
		   source,
		   new String[] {
			   "documentation", "Its material and thickness."
		   });
		addAnnotation
		  (getDielectricLayer_Length(),
		   source,
		   new String[] {
			   "documentation", "Along x, centred on the origin. Leave it empty to fill the board."
		   });
		addAnnotation
		  (getDielectricLayer_Width(),
		   source,
		   new String[] {
			   "documentation", "Along y, centred on the origin. Leave it empty to fill the board."
		   });
		addAnnotation
		  (getDielectricLayer_Shapes(),
		   source,
		   new String[] {
			   "documentation", "Shapes that add to the block or cut from it, in this order."
		   });
		addAnnotation
		  (airLayerEClass,
		   source,
		   new String[] {
			   "documentation", "Air or foam, which parts two boards."
		   });
		addAnnotation
		  (getAirLayer_Thickness(),
		   source,
		   new String[] {
			   "documentation", "Of the gap."
		   });
		addAnnotation
		  (getAirLayer_Permittivity(),
		   source,
		   new String[] {
			   "documentation", "1 for air, about 1.07 for foam."
		   });
		addAnnotation
		  (getAirLayer_LossTangent(),
		   source,
		   new String[] {
			   "documentation", "0 for air."
		   });
		addAnnotation
		  (coverLayerEClass,
		   source,
		   new String[] {
			   "documentation", "Solder mask, a lid or a radome. It is solved, but is no part of the boards that are exported."
		   });
		addAnnotation
		  (getCoverLayer_Permittivity(),
		   source,
		   new String[] {
			   "documentation", "Relative permittivity; about 3.8 for solder mask, 2.8 for ABS."
		   });
		addAnnotation
		  (getCoverLayer_LossTangent(),
		   source,
		   new String[] {
			   "documentation", "About 0.025 for solder mask."
		   });
		addAnnotation
		  (getCoverLayer_Thickness(),
		   source,
		   new String[] {
			   "documentation", "About 25 \u00b5m for solder mask."
		   });
		addAnnotation
		  (drawnShapeEClass,
		   source,
		   new String[] {
			   "documentation", "An area that is added or cut. It is drawn about its own origin, turned, and moved to x and y."
		   });
		addAnnotation
		  (getDrawnShape_Cut(),
		   source,
		   new String[] {
			   "documentation", "It takes away from the shapes before it."
		   });
		addAnnotation
		  (getDrawnShape_X(),
		   source,
		   new String[] {
			   "documentation", "Of its centre, or of the origin of its points or shapes."
		   });
		addAnnotation
		  (getDrawnShape_Y(),
		   source,
		   new String[] {
			   "documentation", "Of its centre, or of the origin of its points or shapes."
		   });
		addAnnotation
		  (getDrawnShape_Rotation(),
		   source,
		   new String[] {
			   "documentation", "Anticlockwise, about x and y."
		   });
		addAnnotation
		  (drawnRectangleEClass,
		   source,
		   new String[] {
			   "documentation", "A rectangle about its centre."
		   });
		addAnnotation
		  (getDrawnRectangle_Length(),
		   source,
		   new String[] {
			   "documentation", "Along x, before it is turned."
		   });
		addAnnotation
		  (getDrawnRectangle_Width(),
		   source,
		   new String[] {
			   "documentation", "Along y, before it is turned."
		   });
		addAnnotation
		  (drawnCircleEClass,
		   source,
		   new String[] {
			   "documentation", "A disc."
		   });
		addAnnotation
		  (getDrawnCircle_Radius(),
		   source,
		   new String[] {
			   "documentation", "Of the disc."
		   });
		addAnnotation
		  (drawnEllipseEClass,
		   source,
		   new String[] {
			   "documentation", "An ellipse about its centre."
		   });
		addAnnotation
		  (getDrawnEllipse_Length(),
		   source,
		   new String[] {
			   "documentation", "The whole axis along x, before it is turned."
		   });
		addAnnotation
		  (getDrawnEllipse_Width(),
		   source,
		   new String[] {
			   "documentation", "The whole axis along y, before it is turned."
		   });
		addAnnotation
		  (drawnPolygonEClass,
		   source,
		   new String[] {
			   "documentation", "A closed outline of straight sides and arcs."
		   });
		addAnnotation
		  (getDrawnPolygon_Points(),
		   source,
		   new String[] {
			   "documentation", "The corners, in order. The last is joined to the first."
		   });
		addAnnotation
		  (drawnPathEClass,
		   source,
		   new String[] {
			   "documentation", "A track of one width with square ends."
		   });
		addAnnotation
		  (getDrawnPath_Width(),
		   source,
		   new String[] {
			   "documentation", "Of the track."
		   });
		addAnnotation
		  (getDrawnPath_Mitre(),
		   source,
		   new String[] {
			   "documentation", "The share of each bend\'s diagonal that is cut off, from 0 to 0.9. About 0.6 matches a right angle in a 50 ohm line."
		   });
		addAnnotation
		  (getDrawnPath_Points(),
		   source,
		   new String[] {
			   "documentation", "Its centre line, from end to end."
		   });
		addAnnotation
		  (shapeGroupEClass,
		   source,
		   new String[] {
			   "documentation", "Shapes that are mirrored, repeated, turned and moved as one, in that order. A cut among them acts on them alone."
		   });
		addAnnotation
		  (getShapeGroup_Mirror(),
		   source,
		   new String[] {
			   "documentation", "The coordinate that changes its sign."
		   });
		addAnnotation
		  (getShapeGroup_Count(),
		   source,
		   new String[] {
			   "documentation", "How many there are in all."
		   });
		addAnnotation
		  (getShapeGroup_StepX(),
		   source,
		   new String[] {
			   "documentation", "From each copy to the next."
		   });
		addAnnotation
		  (getShapeGroup_StepY(),
		   source,
		   new String[] {
			   "documentation", "From each copy to the next."
		   });
		addAnnotation
		  (getShapeGroup_StepAngle(),
		   source,
		   new String[] {
			   "documentation", "From each copy to the next, anticlockwise about the origin of the group."
		   });
		addAnnotation
		  (getShapeGroup_Shapes(),
		   source,
		   new String[] {
			   "documentation", "Each adds or cuts, in this order."
		   });
		addAnnotation
		  (drawnPointEClass,
		   source,
		   new String[] {
			   "documentation", "A corner of a polygon, a path or a fence."
		   });
		addAnnotation
		  (getDrawnPoint_X(),
		   source,
		   new String[] {
			   "documentation", "Of the point."
		   });
		addAnnotation
		  (getDrawnPoint_Y(),
		   source,
		   new String[] {
			   "documentation", "Of the point."
		   });
		addAnnotation
		  (getDrawnPoint_Arc(),
		   source,
		   new String[] {
			   "documentation", "The angle through which the side to the next point turns, anticlockwise. 0 is straight, and 180\u00b0 a half circle."
		   });
		addAnnotation
		  (drawnViaEClass,
		   source,
		   new String[] {
			   "documentation", "It joins two layers, and any copper that it meets between them."
		   });
		addAnnotation
		  (getDrawnVia_X(),
		   source,
		   new String[] {
			   "documentation", "Of its centre."
		   });
		addAnnotation
		  (getDrawnVia_Y(),
		   source,
		   new String[] {
			   "documentation", "Of its centre."
		   });
		addAnnotation
		  (getDrawnVia_Diameter(),
		   source,
		   new String[] {
			   "documentation", "Of the conductor."
		   });
		addAnnotation
		  (getDrawnVia_From(),
		   source,
		   new String[] {
			   "documentation", "The copper layer at which it starts."
		   });
		addAnnotation
		  (getDrawnVia_To(),
		   source,
		   new String[] {
			   "documentation", "The copper layer at which it ends."
		   });
		addAnnotation
		  (viaFenceEClass,
		   source,
		   new String[] {
			   "documentation", "Vias at each of its points, and evenly between them."
		   });
		addAnnotation
		  (getViaFence_Diameter(),
		   source,
		   new String[] {
			   "documentation", "Of each via."
		   });
		addAnnotation
		  (getViaFence_Pitch(),
		   source,
		   new String[] {
			   "documentation", "The greatest distance from one via to the next, along the fence."
		   });
		addAnnotation
		  (getViaFence_From(),
		   source,
		   new String[] {
			   "documentation", "The copper layer at which it starts."
		   });
		addAnnotation
		  (getViaFence_To(),
		   source,
		   new String[] {
			   "documentation", "The copper layer at which it ends."
		   });
		addAnnotation
		  (getViaFence_Closed(),
		   source,
		   new String[] {
			   "documentation", "It runs on from the last point to the first."
		   });
		addAnnotation
		  (getViaFence_Points(),
		   source,
		   new String[] {
			   "documentation", "The line along which the vias stand."
		   });
		addAnnotation
		  (drawnWallEClass,
		   source,
		   new String[] {
			   "documentation", "An upright sheet of metal along an edge of the copper."
		   });
		addAnnotation
		  (getDrawnWall_X1(),
		   source,
		   new String[] {
			   "documentation", "Of one end."
		   });
		addAnnotation
		  (getDrawnWall_Y1(),
		   source,
		   new String[] {
			   "documentation", "Of one end."
		   });
		addAnnotation
		  (getDrawnWall_X2(),
		   source,
		   new String[] {
			   "documentation", "Of the other end."
		   });
		addAnnotation
		  (getDrawnWall_Y2(),
		   source,
		   new String[] {
			   "documentation", "Of the other end."
		   });
		addAnnotation
		  (getDrawnWall_From(),
		   source,
		   new String[] {
			   "documentation", "The copper layer at which it starts."
		   });
		addAnnotation
		  (getDrawnWall_To(),
		   source,
		   new String[] {
			   "documentation", "The copper layer at which it ends."
		   });
		addAnnotation
		  (drawnPartEClass,
		   source,
		   new String[] {
			   "documentation", "A resistor, an inductor and a capacitor in series, across a gap that it cuts in the copper."
		   });
		addAnnotation
		  (getDrawnPart_Name(),
		   source,
		   new String[] {
			   "documentation", "Such as C1."
		   });
		addAnnotation
		  (getDrawnPart_Layer(),
		   source,
		   new String[] {
			   "documentation", "The copper layer in which the gap is cut."
		   });
		addAnnotation
		  (getDrawnPart_X(),
		   source,
		   new String[] {
			   "documentation", "Of the centre of the gap."
		   });
		addAnnotation
		  (getDrawnPart_Y(),
		   source,
		   new String[] {
			   "documentation", "Of the centre of the gap."
		   });
		addAnnotation
		  (getDrawnPart_Length(),
		   source,
		   new String[] {
			   "documentation", "Of the gap, along the current."
		   });
		addAnnotation
		  (getDrawnPart_Width(),
		   source,
		   new String[] {
			   "documentation", "Of the gap, across the current."
		   });
		addAnnotation
		  (getDrawnPart_Direction(),
		   source,
		   new String[] {
			   "documentation", "Of the current, from +x towards +y."
		   });
		addAnnotation
		  (getDrawnPart_Resistance(),
		   source,
		   new String[] {
			   "documentation", "0 leaves it out."
		   });
		addAnnotation
		  (getDrawnPart_Inductance(),
		   source,
		   new String[] {
			   "documentation", "0 leaves it out."
		   });
		addAnnotation
		  (getDrawnPart_Capacitance(),
		   source,
		   new String[] {
			   "documentation", "0 leaves it out."
		   });
		addAnnotation
		  (mountingHoleEClass,
		   source,
		   new String[] {
			   "documentation", "An unplated hole through the whole stack."
		   });
		addAnnotation
		  (getMountingHole_X(),
		   source,
		   new String[] {
			   "documentation", "Of its centre."
		   });
		addAnnotation
		  (getMountingHole_Y(),
		   source,
		   new String[] {
			   "documentation", "Of its centre."
		   });
		addAnnotation
		  (getMountingHole_Diameter(),
		   source,
		   new String[] {
			   "documentation", "Of the drill."
		   });
		addAnnotation
		  (getMountingHole_Clearance(),
		   source,
		   new String[] {
			   "documentation", "The ring round it that is kept free of copper."
		   });
		addAnnotation
		  (drawnPortEClass,
		   source,
		   new String[] {
			   "documentation", "Where a layout is driven."
		   });
		addAnnotation
		  (getDrawnPort_Name(),
		   source,
		   new String[] {
			   "documentation", "Shown beside its number."
		   });
		addAnnotation
		  (probePortEClass,
		   source,
		   new String[] {
			   "documentation", "A via that is the centre pin of a coaxial line."
		   });
		addAnnotation
		  (getProbePort_X(),
		   source,
		   new String[] {
			   "documentation", "Of its centre."
		   });
		addAnnotation
		  (getProbePort_Y(),
		   source,
		   new String[] {
			   "documentation", "Of its centre."
		   });
		addAnnotation
		  (getProbePort_Diameter(),
		   source,
		   new String[] {
			   "documentation", "Of the pin."
		   });
		addAnnotation
		  (getProbePort_From(),
		   source,
		   new String[] {
			   "documentation", "The copper layer at which the coaxial line ends. That is the reference plane."
		   });
		addAnnotation
		  (getProbePort_To(),
		   source,
		   new String[] {
			   "documentation", "The copper layer that the pin feeds."
		   });
		addAnnotation
		  (linePortEClass,
		   source,
		   new String[] {
			   "documentation", "It feeds the end of a line that is drawn in the copper. That end is the reference plane."
		   });
		addAnnotation
		  (getLinePort_Layer(),
		   source,
		   new String[] {
			   "documentation", "The copper layer of the line."
		   });
		addAnnotation
		  (getLinePort_Reference(),
		   source,
		   new String[] {
			   "documentation", "The copper layer that carries the return current."
		   });
		addAnnotation
		  (getLinePort_X(),
		   source,
		   new String[] {
			   "documentation", "Of the middle of the line\'s end."
		   });
		addAnnotation
		  (getLinePort_Y(),
		   source,
		   new String[] {
			   "documentation", "Of the middle of the line\'s end."
		   });
		addAnnotation
		  (getLinePort_Width(),
		   source,
		   new String[] {
			   "documentation", "Of the line."
		   });
		addAnnotation
		  (getLinePort_Direction(),
		   source,
		   new String[] {
			   "documentation", "In which the line runs from its end, from +x towards +y."
		   });
		addAnnotation
		  (gapPortEClass,
		   source,
		   new String[] {
			   "documentation", "A voltage across a gap that it cuts in the copper."
		   });
		addAnnotation
		  (getGapPort_Layer(),
		   source,
		   new String[] {
			   "documentation", "The copper layer in which the gap is cut."
		   });
		addAnnotation
		  (getGapPort_X(),
		   source,
		   new String[] {
			   "documentation", "Of the centre of the gap."
		   });
		addAnnotation
		  (getGapPort_Y(),
		   source,
		   new String[] {
			   "documentation", "Of the centre of the gap."
		   });
		addAnnotation
		  (getGapPort_Length(),
		   source,
		   new String[] {
			   "documentation", "Of the gap, along the current."
		   });
		addAnnotation
		  (getGapPort_Width(),
		   source,
		   new String[] {
			   "documentation", "Of the gap, across the current."
		   });
		addAnnotation
		  (getGapPort_Direction(),
		   source,
		   new String[] {
			   "documentation", "Of the current, from +x towards +y."
		   });
		addAnnotation
		  (drawnBoardEClass,
		   source,
		   new String[] {
			   "documentation", "The outline of planes and dielectrics: a centred rectangle, shapes, or both."
		   });
		addAnnotation
		  (getDrawnBoard_Length(),
		   source,
		   new String[] {
			   "documentation", "Along x, centred on the origin. Leave it empty if shapes give the outline."
		   });
		addAnnotation
		  (getDrawnBoard_Width(),
		   source,
		   new String[] {
			   "documentation", "Along y, centred on the origin. Leave it empty if shapes give the outline."
		   });
		addAnnotation
		  (getDrawnBoard_Shapes(),
		   source,
		   new String[] {
			   "documentation", "Shapes that add to the board or cut from it, in this order."
		   });
		addAnnotation
		  (portDriveEClass,
		   source,
		   new String[] {
			   "documentation", "What is connected to the ports. A port that it does not name is terminated in the reference impedance."
		   });
		addAnnotation
		  (getPortDrive_Sources(),
		   source,
		   new String[] {
			   "documentation", "The ports that are fed, all at once."
		   });
		addAnnotation
		  (getPortDrive_Hybrid(),
		   source,
		   new String[] {
			   "documentation", "Feeds two ports from one input."
		   });
		addAnnotation
		  (getPortDrive_Terminations(),
		   source,
		   new String[] {
			   "documentation", "Loads on ports that are not fed."
		   });
		addAnnotation
		  (getPortDrive_Matching(),
		   source,
		   new String[] {
			   "documentation", "Lumped parts in front of a port."
		   });
		addAnnotation
		  (radarPortsEClass,
		   source,
		   new String[] {
			   "documentation", "The channels of a radar: one for each pair of a port that transmits and one that receives."
		   });
		addAnnotation
		  (getRadarPorts_Transmit(),
		   source,
		   new String[] {
			   "documentation", "Numbers of the ports that transmit, such as 1, 3."
		   });
		addAnnotation
		  (getRadarPorts_Receive(),
		   source,
		   new String[] {
			   "documentation", "Numbers of the ports that receive, such as 4-7. A port may do both."
		   });
		addAnnotation
		  (getRadarPorts_FieldOfView(),
		   source,
		   new String[] {
			   "documentation", "To either side of broadside. The errors are the worst within it."
		   });
		addAnnotation
		  (getRadarPorts_Plane(),
		   source,
		   new String[] {
			   "documentation", "The azimuth \u03c6 of the scan, from +x. If it is empty, the scan is along x or y, whichever the virtual array is longer in."
		   });
		addAnnotation
		  (getRadarPorts_Centres(),
		   source,
		   new String[] {
			   "documentation", "What says where each antenna stands: the phase centre of its pattern, or its port. The ports give the drawn spacing if all antennas are fed alike."
		   });
		addAnnotation
		  (portSourceEClass,
		   source,
		   new String[] {
			   "documentation", "A matched source at one port."
		   });
		addAnnotation
		  (getPortSource_Port(),
		   source,
		   new String[] {
			   "documentation", "Its number, from 1."
		   });
		addAnnotation
		  (getPortSource_Amplitude(),
		   source,
		   new String[] {
			   "documentation", "Of voltage, not power, relative to the other sources."
		   });
		addAnnotation
		  (getPortSource_Phase(),
		   source,
		   new String[] {
			   "documentation", "A positive phase leads."
		   });
		addAnnotation
		  (hybridCouplerEClass,
		   source,
		   new String[] {
			   "documentation", "An ideal 3 dB hybrid, whose isolated port is terminated."
		   });
		addAnnotation
		  (getHybridCoupler_First(),
		   source,
		   new String[] {
			   "documentation", "Its number, from 1."
		   });
		addAnnotation
		  (getHybridCoupler_Second(),
		   source,
		   new String[] {
			   "documentation", "Its number, from 1."
		   });
		addAnnotation
		  (getHybridCoupler_Phase(),
		   source,
		   new String[] {
			   "documentation", "Of the second port against the first: \u00b190\u00b0 for a quadrature hybrid, 180\u00b0 for a rat race."
		   });
		addAnnotation
		  (portTerminationEClass,
		   source,
		   new String[] {
			   "documentation", "A resistor, an inductor and a capacitor in series on a port that is not fed. With none of them it is a short."
		   });
		addAnnotation
		  (getPortTermination_Port(),
		   source,
		   new String[] {
			   "documentation", "Its number, from 1."
		   });
		addAnnotation
		  (getPortTermination_Open(),
		   source,
		   new String[] {
			   "documentation", "Nothing is connected."
		   });
		addAnnotation
		  (getPortTermination_Resistance(),
		   source,
		   new String[] {
			   "documentation", "0 leaves it out."
		   });
		addAnnotation
		  (getPortTermination_Inductance(),
		   source,
		   new String[] {
			   "documentation", "0 leaves it out."
		   });
		addAnnotation
		  (getPortTermination_Capacitance(),
		   source,
		   new String[] {
			   "documentation", "0 leaves it out."
		   });
		addAnnotation
		  (matchingNetworkEClass,
		   source,
		   new String[] {
			   "documentation", "A ladder of lumped parts in front of a port."
		   });
		addAnnotation
		  (getMatchingNetwork_Port(),
		   source,
		   new String[] {
			   "documentation", "Its number, from 1."
		   });
		addAnnotation
		  (getMatchingNetwork_Package(),
		   source,
		   new String[] {
			   "documentation", "Of the parts. With one, they get pads on the board, whose track and vias are counted. With none, they are ideal."
		   });
		addAnnotation
		  (getMatchingNetwork_Parts(),
		   source,
		   new String[] {
			   "documentation", "In order from the antenna towards the source."
		   });
		addAnnotation
		  (matchingPartEClass,
		   source,
		   new String[] {
			   "documentation", "A resistor, an inductor and a capacitor in series; usually only one of them."
		   });
		addAnnotation
		  (getMatchingPart_Resistance(),
		   source,
		   new String[] {
			   "documentation", "0 leaves it out."
		   });
		addAnnotation
		  (getMatchingPart_Inductance(),
		   source,
		   new String[] {
			   "documentation", "0 leaves it out."
		   });
		addAnnotation
		  (getMatchingPart_Capacitance(),
		   source,
		   new String[] {
			   "documentation", "0 leaves it out."
		   });
		addAnnotation
		  (getMatchingPart_Q(),
		   source,
		   new String[] {
			   "documentation", "Of the inductor or capacitor: its reactance over its loss resistance. Leave it empty for no loss."
		   });
		addAnnotation
		  (seriesPartEClass,
		   source,
		   new String[] {
			   "documentation", "In the line."
		   });
		addAnnotation
		  (shuntPartEClass,
		   source,
		   new String[] {
			   "documentation", "From the line to the ground."
		   });
		addAnnotation
		  (lengthEDataType,
		   source,
		   new String[] {
			   "create", "return it == null ? null : Expression.parse(it, <%org.patchbench.core.quantity.Kind%>.LENGTH);"
		   });
		addAnnotation
		  (frequencyEDataType,
		   source,
		   new String[] {
			   "create", "return it == null ? null : Expression.parse(it, <%org.patchbench.core.quantity.Kind%>.FREQUENCY);"
		   });
		addAnnotation
		  (impedanceEDataType,
		   source,
		   new String[] {
			   "create", "return it == null ? null : Expression.parse(it, <%org.patchbench.core.quantity.Kind%>.IMPEDANCE);"
		   });
		addAnnotation
		  (inductanceEDataType,
		   source,
		   new String[] {
			   "create", "return it == null ? null : Expression.parse(it, <%org.patchbench.core.quantity.Kind%>.INDUCTANCE);"
		   });
		addAnnotation
		  (capacitanceEDataType,
		   source,
		   new String[] {
			   "create", "return it == null ? null : Expression.parse(it, <%org.patchbench.core.quantity.Kind%>.CAPACITANCE);"
		   });
		addAnnotation
		  (conductivityEDataType,
		   source,
		   new String[] {
			   "create", "return it == null ? null : Expression.parse(it, <%org.patchbench.core.quantity.Kind%>.CONDUCTIVITY);"
		   });
		addAnnotation
		  (ratioEDataType,
		   source,
		   new String[] {
			   "create", "return it == null ? null : Expression.parse(it, <%org.patchbench.core.quantity.Kind%>.NUMBER);"
		   });
		addAnnotation
		  (countEDataType,
		   source,
		   new String[] {
			   "create", "return it == null ? null : Expression.parse(it, <%org.patchbench.core.quantity.Kind%>.COUNT);"
		   });
		addAnnotation
		  (angleEDataType,
		   source,
		   new String[] {
			   "create", "return it == null ? null : Expression.parse(it, <%org.patchbench.core.quantity.Kind%>.ANGLE);"
		   });
		addAnnotation
		  (levelEDataType,
		   source,
		   new String[] {
			   "create", "return it == null ? null : Expression.parse(it, <%org.patchbench.core.quantity.Kind%>.LEVEL);"
		   });
		addAnnotation
		  (valueEDataType,
		   source,
		   new String[] {
			   "create", "return it == null ? null : Expression.parse(it);"
		   });
	}

	/**
	 * Initializes the annotations for <b>urn:patchbench:field</b>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected void createUrnpatchbenchfieldAnnotations() {
		String source = "urn:patchbench:field";
		addAnnotation
		  (projectEClass,
		   source,
		   new String[] {
			   "label", "Project"
		   });
		addAnnotation
		  (getProject_Variables(),
		   source,
		   new String[] {
			   "label", "Variables",
			   "element", "variable",
			   "form", "false"
		   });
		addAnnotation
		  (getProject_Substrates(),
		   source,
		   new String[] {
			   "label", "Substrates",
			   "element", "substrate"
		   });
		addAnnotation
		  (getProject_Antennas(),
		   source,
		   new String[] {
			   "label", "Antennas",
			   "element", "antenna"
		   });
		addAnnotation
		  (getProject_Arrays(),
		   source,
		   new String[] {
			   "label", "Arrays",
			   "element", "array"
		   });
		addAnnotation
		  (getProject_Layouts(),
		   source,
		   new String[] {
			   "label", "Layouts",
			   "element", "layout"
		   });
		addAnnotation
		  (variableEClass,
		   source,
		   new String[] {
			   "label", "Variable"
		   });
		addAnnotation
		  (getVariable_Name(),
		   source,
		   new String[] {
			   "label", "Name"
		   });
		addAnnotation
		  (getVariable_Value(),
		   source,
		   new String[] {
			   "label", "Value"
		   });
		addAnnotation
		  (getVariable_Description(),
		   source,
		   new String[] {
			   "label", "Description"
		   });
		addAnnotation
		  (substrateEClass,
		   source,
		   new String[] {
			   "label", "Substrate"
		   });
		addAnnotation
		  (getSubstrate_Name(),
		   source,
		   new String[] {
			   "label", "Name"
		   });
		addAnnotation
		  (getSubstrate_Permittivity(),
		   source,
		   new String[] {
			   "label", "Permittivity"
		   });
		addAnnotation
		  (getSubstrate_PermittivityXY(),
		   source,
		   new String[] {
			   "label", "Permittivity in the plane"
		   });
		addAnnotation
		  (getSubstrate_LossTangent(),
		   source,
		   new String[] {
			   "label", "Loss tangent"
		   });
		addAnnotation
		  (getSubstrate_Frequency(),
		   source,
		   new String[] {
			   "label", "Stated at"
		   });
		addAnnotation
		  (getSubstrate_Thickness(),
		   source,
		   new String[] {
			   "label", "Thickness"
		   });
		addAnnotation
		  (getSubstrate_Conductor(),
		   source,
		   new String[] {
			   "label", "Conductor"
		   });
		addAnnotation
		  (getSubstrate_Conductivity(),
		   source,
		   new String[] {
			   "label", "Conductivity"
		   });
		addAnnotation
		  (getSubstrate_CopperThickness(),
		   source,
		   new String[] {
			   "label", "Copper thickness"
		   });
		addAnnotation
		  (getSubstrate_Roughness(),
		   source,
		   new String[] {
			   "label", "Roughness"
		   });
		addAnnotation
		  (getSubstrate_Finish(),
		   source,
		   new String[] {
			   "label", "Finish"
		   });
		addAnnotation
		  (getSubstrate_Source(),
		   source,
		   new String[] {
			   "label", "Source"
		   });
		addAnnotation
		  (getSubstrate_Points(),
		   source,
		   new String[] {
			   "label", "Table over frequency",
			   "element", "point"
		   });
		addAnnotation
		  (dielectricPointEClass,
		   source,
		   new String[] {
			   "label", "Table row"
		   });
		addAnnotation
		  (getDielectricPoint_Frequency(),
		   source,
		   new String[] {
			   "label", "Frequency"
		   });
		addAnnotation
		  (getDielectricPoint_Permittivity(),
		   source,
		   new String[] {
			   "label", "Permittivity"
		   });
		addAnnotation
		  (getDielectricPoint_LossTangent(),
		   source,
		   new String[] {
			   "label", "Loss tangent"
		   });
		addAnnotation
		  (subjectEClass,
		   source,
		   new String[] {
			   "label", "Subject"
		   });
		addAnnotation
		  (getSubject_Name(),
		   source,
		   new String[] {
			   "label", "Name"
		   });
		addAnnotation
		  (getSubject_OperatingFrequency(),
		   source,
		   new String[] {
			   "label", "Operating frequency",
			   "attribute", "frequency"
		   });
		addAnnotation
		  (getSubject_Reference(),
		   source,
		   new String[] {
			   "label", "Reference impedance"
		   });
		addAnnotation
		  (getSubject_Notes(),
		   source,
		   new String[] {
			   "label", "Notes",
			   "element", "notes"
		   });
		addAnnotation
		  (getSubject_Variables(),
		   source,
		   new String[] {
			   "label", "Variables",
			   "element", "variable",
			   "form", "false"
		   });
		addAnnotation
		  (getSubject_Sweep(),
		   source,
		   new String[] {
			   "label", "Sweep"
		   });
		addAnnotation
		  (getSubject_Drive(),
		   source,
		   new String[] {
			   "label", "Drive",
			   "form", "false"
		   });
		addAnnotation
		  (getSubject_Radar(),
		   source,
		   new String[] {
			   "label", "Radar"
		   });
		addAnnotation
		  (getSubject_Measurements(),
		   source,
		   new String[] {
			   "label", "Measurements",
			   "element", "measurement",
			   "form", "false"
		   });
		addAnnotation
		  (getSubject_Patterns(),
		   source,
		   new String[] {
			   "label", "Measured patterns",
			   "element", "measuredPattern",
			   "form", "false"
		   });
		addAnnotation
		  (getSubject_Compared(),
		   source,
		   new String[] {
			   "label", "Compared",
			   "form", "false"
		   });
		addAnnotation
		  (getSubject_Requirements(),
		   source,
		   new String[] {
			   "label", "Requirements",
			   "form", "false"
		   });
		addAnnotation
		  (getSubject_ParameterSweep(),
		   source,
		   new String[] {
			   "label", "Parameter sweep",
			   "form", "false"
		   });
		addAnnotation
		  (getSubject_Optimiser(),
		   source,
		   new String[] {
			   "label", "Optimiser",
			   "form", "false"
		   });
		addAnnotation
		  (getSubject_Tolerance(),
		   source,
		   new String[] {
			   "label", "Tolerance",
			   "form", "false"
		   });
		addAnnotation
		  (antennaEClass,
		   source,
		   new String[] {
			   "label", "Antenna",
			   "first", "name substrate operatingFrequency airGap reference notes variables"
		   });
		addAnnotation
		  (getAntenna_Substrate(),
		   source,
		   new String[] {
			   "label", "Substrate"
		   });
		addAnnotation
		  (getAntenna_AirGap(),
		   source,
		   new String[] {
			   "label", "Air gap"
		   });
		addAnnotation
		  (getAntenna_Shape(),
		   source,
		   new String[] {
			   "label", "Shape"
		   });
		addAnnotation
		  (getAntenna_Feed(),
		   source,
		   new String[] {
			   "label", "Feed"
		   });
		addAnnotation
		  (getAntenna_Pins(),
		   source,
		   new String[] {
			   "label", "Shorting pins",
			   "element", "pin"
		   });
		addAnnotation
		  (getAntenna_Neighbours(),
		   source,
		   new String[] {
			   "label", "Neighbours",
			   "element", "neighbour"
		   });
		addAnnotation
		  (getAntenna_Cover(),
		   source,
		   new String[] {
			   "label", "Cover"
		   });
		addAnnotation
		  (getAntenna_Board(),
		   source,
		   new String[] {
			   "label", "Board"
		   });
		addAnnotation
		  (shapeEClass,
		   source,
		   new String[] {
			   "label", "Shape"
		   });
		addAnnotation
		  (rectangleEClass,
		   source,
		   new String[] {
			   "label", "Rectangle"
		   });
		addAnnotation
		  (getRectangle_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (getRectangle_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (getRectangle_CornerCut(),
		   source,
		   new String[] {
			   "label", "Corner cut"
		   });
		addAnnotation
		  (circleEClass,
		   source,
		   new String[] {
			   "label", "Circle"
		   });
		addAnnotation
		  (getCircle_Radius(),
		   source,
		   new String[] {
			   "label", "Radius"
		   });
		addAnnotation
		  (triangleEClass,
		   source,
		   new String[] {
			   "label", "Triangle"
		   });
		addAnnotation
		  (getTriangle_Side(),
		   source,
		   new String[] {
			   "label", "Side"
		   });
		addAnnotation
		  (annularRingEClass,
		   source,
		   new String[] {
			   "label", "Ring"
		   });
		addAnnotation
		  (getAnnularRing_Radius(),
		   source,
		   new String[] {
			   "label", "Outer radius"
		   });
		addAnnotation
		  (getAnnularRing_InnerRadius(),
		   source,
		   new String[] {
			   "label", "Inner radius"
		   });
		addAnnotation
		  (shortedEClass,
		   source,
		   new String[] {
			   "label", "Shorted patch"
		   });
		addAnnotation
		  (getShorted_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (getShorted_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (uSlotEClass,
		   source,
		   new String[] {
			   "label", "U-slot"
		   });
		addAnnotation
		  (getUSlot_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (getUSlot_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (getUSlot_SlotX(),
		   source,
		   new String[] {
			   "label", "Slot x"
		   });
		addAnnotation
		  (getUSlot_SlotLength(),
		   source,
		   new String[] {
			   "label", "Slot length"
		   });
		addAnnotation
		  (getUSlot_SlotSpan(),
		   source,
		   new String[] {
			   "label", "Slot span"
		   });
		addAnnotation
		  (getUSlot_SlotWidth(),
		   source,
		   new String[] {
			   "label", "Slot width"
		   });
		addAnnotation
		  (polygonEClass,
		   source,
		   new String[] {
			   "label", "Polygon"
		   });
		addAnnotation
		  (getPolygon_Points(),
		   source,
		   new String[] {
			   "label", "Points",
			   "element", "point"
		   });
		addAnnotation
		  (getPolygon_Holes(),
		   source,
		   new String[] {
			   "label", "Holes",
			   "element", "hole"
		   });
		addAnnotation
		  (holeEClass,
		   source,
		   new String[] {
			   "label", "Hole"
		   });
		addAnnotation
		  (getHole_Points(),
		   source,
		   new String[] {
			   "label", "Points",
			   "element", "point"
		   });
		addAnnotation
		  (vertexEClass,
		   source,
		   new String[] {
			   "label", "Point"
		   });
		addAnnotation
		  (getVertex_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getVertex_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (feedEClass,
		   source,
		   new String[] {
			   "label", "Feed"
		   });
		addAnnotation
		  (probeEClass,
		   source,
		   new String[] {
			   "label", "Coaxial probe"
		   });
		addAnnotation
		  (getProbe_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getProbe_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (getProbe_Diameter(),
		   source,
		   new String[] {
			   "label", "Diameter"
		   });
		addAnnotation
		  (lineEClass,
		   source,
		   new String[] {
			   "label", "Microstrip line"
		   });
		addAnnotation
		  (getLine_Width(),
		   source,
		   new String[] {
			   "label", "Line width"
		   });
		addAnnotation
		  (getLine_Inset(),
		   source,
		   new String[] {
			   "label", "Inset"
		   });
		addAnnotation
		  (getLine_Gap(),
		   source,
		   new String[] {
			   "label", "Gap"
		   });
		addAnnotation
		  (getLine_Length(),
		   source,
		   new String[] {
			   "label", "Line length"
		   });
		addAnnotation
		  (getLine_Y(),
		   source,
		   new String[] {
			   "label", "Offset"
		   });
		addAnnotation
		  (getLine_Transformer(),
		   source,
		   new String[] {
			   "label", "Transformer"
		   });
		addAnnotation
		  (transformerEClass,
		   source,
		   new String[] {
			   "label", "Transformer"
		   });
		addAnnotation
		  (getTransformer_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (getTransformer_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (apertureEClass,
		   source,
		   new String[] {
			   "label", "Aperture coupling"
		   });
		addAnnotation
		  (getAperture_Substrate(),
		   source,
		   new String[] {
			   "label", "Feed substrate"
		   });
		addAnnotation
		  (getAperture_SlotLength(),
		   source,
		   new String[] {
			   "label", "Slot length"
		   });
		addAnnotation
		  (getAperture_SlotWidth(),
		   source,
		   new String[] {
			   "label", "Slot width"
		   });
		addAnnotation
		  (getAperture_Width(),
		   source,
		   new String[] {
			   "label", "Line width"
		   });
		addAnnotation
		  (getAperture_Length(),
		   source,
		   new String[] {
			   "label", "Line length"
		   });
		addAnnotation
		  (getAperture_Stub(),
		   source,
		   new String[] {
			   "label", "Stub"
		   });
		addAnnotation
		  (pinEClass,
		   source,
		   new String[] {
			   "label", "Shorting pin"
		   });
		addAnnotation
		  (getPin_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getPin_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (getPin_Diameter(),
		   source,
		   new String[] {
			   "label", "Diameter"
		   });
		addAnnotation
		  (neighbourEClass,
		   source,
		   new String[] {
			   "label", "Neighbour"
		   });
		addAnnotation
		  (getNeighbour_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getNeighbour_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (coverEClass,
		   source,
		   new String[] {
			   "label", "Cover"
		   });
		addAnnotation
		  (getCover_Permittivity(),
		   source,
		   new String[] {
			   "label", "Permittivity"
		   });
		addAnnotation
		  (getCover_LossTangent(),
		   source,
		   new String[] {
			   "label", "Loss tangent"
		   });
		addAnnotation
		  (getCover_Thickness(),
		   source,
		   new String[] {
			   "label", "Thickness"
		   });
		addAnnotation
		  (boardEClass,
		   source,
		   new String[] {
			   "label", "Board"
		   });
		addAnnotation
		  (getBoard_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (getBoard_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (getBoard_TruncatedSubstrate(),
		   source,
		   new String[] {
			   "label", "Truncated substrate"
		   });
		addAnnotation
		  (sweepEClass,
		   source,
		   new String[] {
			   "label", "Sweep"
		   });
		addAnnotation
		  (getSweep_Start(),
		   source,
		   new String[] {
			   "label", "Start"
		   });
		addAnnotation
		  (getSweep_Stop(),
		   source,
		   new String[] {
			   "label", "Stop"
		   });
		addAnnotation
		  (getSweep_Points(),
		   source,
		   new String[] {
			   "label", "Points"
		   });
		addAnnotation
		  (measuredBoardEClass,
		   source,
		   new String[] {
			   "label", "Measurement"
		   });
		addAnnotation
		  (getMeasuredBoard_Name(),
		   source,
		   new String[] {
			   "label", "Name"
		   });
		addAnnotation
		  (getMeasuredBoard_Lot(),
		   source,
		   new String[] {
			   "label", "Lot"
		   });
		addAnnotation
		  (getMeasuredBoard_Reference(),
		   source,
		   new String[] {
			   "label", "Reference"
		   });
		addAnnotation
		  (getMeasuredBoard_ExtensionPs(),
		   source,
		   new String[] {
			   "label", "Extension, ps"
		   });
		addAnnotation
		  (getMeasuredBoard_Hidden(),
		   source,
		   new String[] {
			   "label", "Hidden"
		   });
		addAnnotation
		  (getMeasuredBoard_Built(),
		   source,
		   new String[] {
			   "label", "As built"
		   });
		addAnnotation
		  (getMeasuredBoard_Data(),
		   source,
		   new String[] {
			   "label", "Data",
			   "element", "data"
		   });
		addAnnotation
		  (patternRecordEClass,
		   source,
		   new String[] {
			   "label", "Measured pattern"
		   });
		addAnnotation
		  (getPatternRecord_Name(),
		   source,
		   new String[] {
			   "label", "Name"
		   });
		addAnnotation
		  (getPatternRecord_Frequency(),
		   source,
		   new String[] {
			   "label", "Frequency"
		   });
		addAnnotation
		  (getPatternRecord_Boresight(),
		   source,
		   new String[] {
			   "label", "Boresight"
		   });
		addAnnotation
		  (getPatternRecord_Relative(),
		   source,
		   new String[] {
			   "label", "Relative levels"
		   });
		addAnnotation
		  (getPatternRecord_Hidden(),
		   source,
		   new String[] {
			   "label", "Hidden"
		   });
		addAnnotation
		  (getPatternRecord_Cuts(),
		   source,
		   new String[] {
			   "label", "Cuts",
			   "element", "cut",
			   "form", "false"
		   });
		addAnnotation
		  (cutRecordEClass,
		   source,
		   new String[] {
			   "label", "Measured cut"
		   });
		addAnnotation
		  (getCutRecord_Plane(),
		   source,
		   new String[] {
			   "label", "Plane"
		   });
		addAnnotation
		  (getCutRecord_Cross(),
		   source,
		   new String[] {
			   "label", "Cross-polar"
		   });
		addAnnotation
		  (getCutRecord_Data(),
		   source,
		   new String[] {
			   "label", "Data",
			   "element", "data"
		   });
		addAnnotation
		  (bandLimitsEClass,
		   source,
		   new String[] {
			   "label", "Band"
		   });
		addAnnotation
		  (getBandLimits_Start(),
		   source,
		   new String[] {
			   "label", "Band start"
		   });
		addAnnotation
		  (getBandLimits_Stop(),
		   source,
		   new String[] {
			   "label", "Band stop"
		   });
		addAnnotation
		  (getBandLimits_ReturnLoss(),
		   source,
		   new String[] {
			   "label", "Return loss \u2265"
		   });
		addAnnotation
		  (getBandLimits_Gain(),
		   source,
		   new String[] {
			   "label", "Gain \u2265"
		   });
		addAnnotation
		  (getBandLimits_RealisedGain(),
		   source,
		   new String[] {
			   "label", "Realised gain \u2265"
		   });
		addAnnotation
		  (getBandLimits_AxialRatio(),
		   source,
		   new String[] {
			   "label", "Axial ratio \u2264"
		   });
		addAnnotation
		  (getBandLimits_Cone(),
		   source,
		   new String[] {
			   "label", "Axial ratio cone"
		   });
		addAnnotation
		  (getBandLimits_Sense(),
		   source,
		   new String[] {
			   "label", "Hand"
		   });
		addAnnotation
		  (getBandLimits_Isolation(),
		   source,
		   new String[] {
			   "label", "Isolation \u2265"
		   });
		addAnnotation
		  (getBandLimits_SideLobes(),
		   source,
		   new String[] {
			   "label", "Side lobes down \u2265"
		   });
		addAnnotation
		  (getBandLimits_FrontToBack(),
		   source,
		   new String[] {
			   "label", "Front-to-back ratio \u2265"
		   });
		addAnnotation
		  (getBandLimits_Port(),
		   source,
		   new String[] {
			   "label", "Only at port"
		   });
		addAnnotation
		  (requiredBandEClass,
		   source,
		   new String[] {
			   "label", "Band"
		   });
		addAnnotation
		  (requirementSetEClass,
		   source,
		   new String[] {
			   "label", "Requirements"
		   });
		addAnnotation
		  (getRequirementSet_Length(),
		   source,
		   new String[] {
			   "label", "Length \u2264"
		   });
		addAnnotation
		  (getRequirementSet_Width(),
		   source,
		   new String[] {
			   "label", "Width \u2264"
		   });
		addAnnotation
		  (getRequirementSet_Height(),
		   source,
		   new String[] {
			   "label", "Height \u2264"
		   });
		addAnnotation
		  (getRequirementSet_Bands(),
		   source,
		   new String[] {
			   "label", "Further bands",
			   "element", "band"
		   });
		addAnnotation
		  (studyEClass,
		   source,
		   new String[] {
			   "label", "Study"
		   });
		addAnnotation
		  (getStudy_Solver(),
		   source,
		   new String[] {
			   "label", "Solver"
		   });
		addAnnotation
		  (variationEClass,
		   source,
		   new String[] {
			   "label", "Variable"
		   });
		addAnnotation
		  (getVariation_Parameter(),
		   source,
		   new String[] {
			   "label", "Parameter"
		   });
		addAnnotation
		  (getVariation_From(),
		   source,
		   new String[] {
			   "label", "From"
		   });
		addAnnotation
		  (getVariation_To(),
		   source,
		   new String[] {
			   "label", "To"
		   });
		addAnnotation
		  (getVariation_Steps(),
		   source,
		   new String[] {
			   "label", "Steps"
		   });
		addAnnotation
		  (sweepStudyEClass,
		   source,
		   new String[] {
			   "label", "Parameter sweep"
		   });
		addAnnotation
		  (getSweepStudy_Figure(),
		   source,
		   new String[] {
			   "label", "Figure"
		   });
		addAnnotation
		  (getSweepStudy_Variables(),
		   source,
		   new String[] {
			   "label", "Parameters",
			   "element", "vary"
		   });
		addAnnotation
		  (optimiserStudyEClass,
		   source,
		   new String[] {
			   "label", "Optimiser"
		   });
		addAnnotation
		  (getOptimiserStudy_Trials(),
		   source,
		   new String[] {
			   "label", "Most trials"
		   });
		addAnnotation
		  (getOptimiserStudy_Variables(),
		   source,
		   new String[] {
			   "label", "Parameters",
			   "element", "vary"
		   });
		addAnnotation
		  (toleranceStudyEClass,
		   source,
		   new String[] {
			   "label", "Tolerance"
		   });
		addAnnotation
		  (getToleranceStudy_Permittivity(),
		   source,
		   new String[] {
			   "label", "Permittivity \u00b1"
		   });
		addAnnotation
		  (getToleranceStudy_LossTangent(),
		   source,
		   new String[] {
			   "label", "Loss tangent \u00b1"
		   });
		addAnnotation
		  (getToleranceStudy_Thickness(),
		   source,
		   new String[] {
			   "label", "Thickness \u00b1"
		   });
		addAnnotation
		  (getToleranceStudy_AirGap(),
		   source,
		   new String[] {
			   "label", "Air gap \u00b1"
		   });
		addAnnotation
		  (getToleranceStudy_Etching(),
		   source,
		   new String[] {
			   "label", "Etching \u00b1"
		   });
		addAnnotation
		  (getToleranceStudy_FeedPosition(),
		   source,
		   new String[] {
			   "label", "Feed position \u00b1"
		   });
		addAnnotation
		  (getToleranceStudy_Distribution(),
		   source,
		   new String[] {
			   "label", "Distribution"
		   });
		addAnnotation
		  (getToleranceStudy_Samples(),
		   source,
		   new String[] {
			   "label", "Samples"
		   });
		addAnnotation
		  (getToleranceStudy_Seed(),
		   source,
		   new String[] {
			   "label", "Seed"
		   });
		addAnnotation
		  (getToleranceStudy_Direct(),
		   source,
		   new String[] {
			   "label", "Solve every sample"
		   });
		addAnnotation
		  (arrayEClass,
		   source,
		   new String[] {
			   "label", "Array",
			   "first", "name element operatingFrequency variables"
		   });
		addAnnotation
		  (getArray_Element(),
		   source,
		   new String[] {
			   "label", "Element"
		   });
		addAnnotation
		  (getArray_Rotation(),
		   source,
		   new String[] {
			   "label", "Sequential rotation"
		   });
		addAnnotation
		  (getArray_Off(),
		   source,
		   new String[] {
			   "label", "Switched off"
		   });
		addAnnotation
		  (getArray_Coupling(),
		   source,
		   new String[] {
			   "label", "Count mutual coupling"
		   });
		addAnnotation
		  (getArray_Margin(),
		   source,
		   new String[] {
			   "label", "Board margin"
		   });
		addAnnotation
		  (getArray_Lattice(),
		   source,
		   new String[] {
			   "label", "Lattice"
		   });
		addAnnotation
		  (getArray_Taper(),
		   source,
		   new String[] {
			   "label", "Taper"
		   });
		addAnnotation
		  (getArray_Steering(),
		   source,
		   new String[] {
			   "label", "Steer the beam"
		   });
		addAnnotation
		  (getArray_Network(),
		   source,
		   new String[] {
			   "label", "Feed network"
		   });
		addAnnotation
		  (getArray_PortPitch(),
		   source,
		   new String[] {
			   "label", "Least pitch of ports"
		   });
		addAnnotation
		  (getArray_Ground(),
		   source,
		   new String[] {
			   "label", "Solve the board as"
		   });
		addAnnotation
		  (getArray_Backing(),
		   source,
		   new String[] {
			   "label", "Backing"
		   });
		addAnnotation
		  (getArray_FeedThrough(),
		   source,
		   new String[] {
			   "label", "Take the feeds through to the back"
		   });
		addAnnotation
		  (getArray_Board(),
		   source,
		   new String[] {
			   "label", "Give the size of the board"
		   });
		addAnnotation
		  (latticeEClass,
		   source,
		   new String[] {
			   "label", "Lattice"
		   });
		addAnnotation
		  (linearLatticeEClass,
		   source,
		   new String[] {
			   "label", "Linear"
		   });
		addAnnotation
		  (getLinearLattice_Count(),
		   source,
		   new String[] {
			   "label", "Count"
		   });
		addAnnotation
		  (getLinearLattice_Spacing(),
		   source,
		   new String[] {
			   "label", "Spacing"
		   });
		addAnnotation
		  (getLinearLattice_Axis(),
		   source,
		   new String[] {
			   "label", "Along"
		   });
		addAnnotation
		  (gridLatticeEClass,
		   source,
		   new String[] {
			   "label", "Grid"
		   });
		addAnnotation
		  (getGridLattice_CountX(),
		   source,
		   new String[] {
			   "label", "Count x"
		   });
		addAnnotation
		  (getGridLattice_CountY(),
		   source,
		   new String[] {
			   "label", "Count y"
		   });
		addAnnotation
		  (getGridLattice_SpacingX(),
		   source,
		   new String[] {
			   "label", "Spacing x"
		   });
		addAnnotation
		  (getGridLattice_SpacingY(),
		   source,
		   new String[] {
			   "label", "Spacing y"
		   });
		addAnnotation
		  (rectangularLatticeEClass,
		   source,
		   new String[] {
			   "label", "Rectangular"
		   });
		addAnnotation
		  (triangularLatticeEClass,
		   source,
		   new String[] {
			   "label", "Triangular"
		   });
		addAnnotation
		  (circularLatticeEClass,
		   source,
		   new String[] {
			   "label", "Circular"
		   });
		addAnnotation
		  (getCircularLattice_Count(),
		   source,
		   new String[] {
			   "label", "Count"
		   });
		addAnnotation
		  (getCircularLattice_Radius(),
		   source,
		   new String[] {
			   "label", "Radius"
		   });
		addAnnotation
		  (tableLatticeEClass,
		   source,
		   new String[] {
			   "label", "Table"
		   });
		addAnnotation
		  (getTableLattice_Positions(),
		   source,
		   new String[] {
			   "label", "Positions",
			   "element", "position"
		   });
		addAnnotation
		  (positionEClass,
		   source,
		   new String[] {
			   "label", "Position"
		   });
		addAnnotation
		  (getPosition_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getPosition_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (getPosition_Rotation(),
		   source,
		   new String[] {
			   "label", "Rotation"
		   });
		addAnnotation
		  (getPosition_Amplitude(),
		   source,
		   new String[] {
			   "label", "Amplitude"
		   });
		addAnnotation
		  (getPosition_Phase(),
		   source,
		   new String[] {
			   "label", "Phase"
		   });
		addAnnotation
		  (getPosition_Design(),
		   source,
		   new String[] {
			   "label", "Design"
		   });
		addAnnotation
		  (taperEClass,
		   source,
		   new String[] {
			   "label", "Taper"
		   });
		addAnnotation
		  (uniformTaperEClass,
		   source,
		   new String[] {
			   "label", "Uniform"
		   });
		addAnnotation
		  (chebyshevTaperEClass,
		   source,
		   new String[] {
			   "label", "Dolph-Chebyshev"
		   });
		addAnnotation
		  (getChebyshevTaper_SideLobes(),
		   source,
		   new String[] {
			   "label", "Side lobes"
		   });
		addAnnotation
		  (taylorTaperEClass,
		   source,
		   new String[] {
			   "label", "Taylor"
		   });
		addAnnotation
		  (getTaylorTaper_SideLobes(),
		   source,
		   new String[] {
			   "label", "Side lobes"
		   });
		addAnnotation
		  (getTaylorTaper_Nbar(),
		   source,
		   new String[] {
			   "label", "Taylor n-bar"
		   });
		addAnnotation
		  (customTaperEClass,
		   source,
		   new String[] {
			   "label", "Custom"
		   });
		addAnnotation
		  (getCustomTaper_Amplitudes(),
		   source,
		   new String[] {
			   "label", "Amplitudes"
		   });
		addAnnotation
		  (steeringEClass,
		   source,
		   new String[] {
			   "label", "Steering"
		   });
		addAnnotation
		  (getSteering_Theta(),
		   source,
		   new String[] {
			   "label", "Scan angle \u03b8"
		   });
		addAnnotation
		  (getSteering_Phi(),
		   source,
		   new String[] {
			   "label", "Scan plane \u03c6"
		   });
		addAnnotation
		  (getSteering_Bits(),
		   source,
		   new String[] {
			   "label", "Phase bits"
		   });
		addAnnotation
		  (networkEClass,
		   source,
		   new String[] {
			   "label", "Feed network"
		   });
		addAnnotation
		  (separatePortsEClass,
		   source,
		   new String[] {
			   "label", "A port for each element"
		   });
		addAnnotation
		  (printedNetworkEClass,
		   source,
		   new String[] {
			   "label", "Printed network"
		   });
		addAnnotation
		  (getPrintedNetwork_Finest(),
		   source,
		   new String[] {
			   "label", "Finest track or gap"
		   });
		addAnnotation
		  (getPrintedNetwork_Matcher(),
		   source,
		   new String[] {
			   "label", "Matching section at the input"
		   });
		addAnnotation
		  (corporateNetworkEClass,
		   source,
		   new String[] {
			   "label", "Corporate"
		   });
		addAnnotation
		  (getCorporateNetwork_Wilkinson(),
		   source,
		   new String[] {
			   "label", "Wilkinson splitters"
		   });
		addAnnotation
		  (seriesNetworkEClass,
		   source,
		   new String[] {
			   "label", "Series"
		   });
		addAnnotation
		  (getSeriesNetwork_LinkWidth(),
		   source,
		   new String[] {
			   "label", "Link width"
		   });
		addAnnotation
		  (combNetworkEClass,
		   source,
		   new String[] {
			   "label", "Comb line"
		   });
		addAnnotation
		  (getCombNetwork_LinkWidth(),
		   source,
		   new String[] {
			   "label", "Line width"
		   });
		addAnnotation
		  (matcherEClass,
		   source,
		   new String[] {
			   "label", "Matching section"
		   });
		addAnnotation
		  (getMatcher_Distance(),
		   source,
		   new String[] {
			   "label", "Distance"
		   });
		addAnnotation
		  (getMatcher_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (getMatcher_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (backingEClass,
		   source,
		   new String[] {
			   "label", "Backing"
		   });
		addAnnotation
		  (getBacking_Substrate(),
		   source,
		   new String[] {
			   "label", "Substrate"
		   });
		addAnnotation
		  (feedThroughEClass,
		   source,
		   new String[] {
			   "label", "Feed-through"
		   });
		addAnnotation
		  (getFeedThrough_Diameter(),
		   source,
		   new String[] {
			   "label", "Via diameter"
		   });
		addAnnotation
		  (getFeedThrough_Gap(),
		   source,
		   new String[] {
			   "label", "Gap"
		   });
		addAnnotation
		  (arrayBoardEClass,
		   source,
		   new String[] {
			   "label", "Board"
		   });
		addAnnotation
		  (getArrayBoard_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (getArrayBoard_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (getArrayBoard_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getArrayBoard_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (drawnLayoutEClass,
		   source,
		   new String[] {
			   "label", "Layout",
			   "first", "name operatingFrequency notes variables"
		   });
		addAnnotation
		  (getDrawnLayout_Etching(),
		   source,
		   new String[] {
			   "label", "Etching"
		   });
		addAnnotation
		  (getDrawnLayout_Layers(),
		   source,
		   new String[] {
			   "label", "Layers",
			   "tagged", "true"
		   });
		addAnnotation
		  (getDrawnLayout_Vias(),
		   source,
		   new String[] {
			   "label", "Vias",
			   "element", "via"
		   });
		addAnnotation
		  (getDrawnLayout_Fences(),
		   source,
		   new String[] {
			   "label", "Via fences",
			   "element", "fence"
		   });
		addAnnotation
		  (getDrawnLayout_Walls(),
		   source,
		   new String[] {
			   "label", "Walls",
			   "element", "wall"
		   });
		addAnnotation
		  (getDrawnLayout_Parts(),
		   source,
		   new String[] {
			   "label", "Lumped parts",
			   "element", "lumped"
		   });
		addAnnotation
		  (getDrawnLayout_Holes(),
		   source,
		   new String[] {
			   "label", "Mounting holes",
			   "element", "hole"
		   });
		addAnnotation
		  (getDrawnLayout_Ports(),
		   source,
		   new String[] {
			   "label", "Ports",
			   "tagged", "true"
		   });
		addAnnotation
		  (getDrawnLayout_Board(),
		   source,
		   new String[] {
			   "label", "Board"
		   });
		addAnnotation
		  (stackLayerEClass,
		   source,
		   new String[] {
			   "label", "Layer"
		   });
		addAnnotation
		  (copperLayerEClass,
		   source,
		   new String[] {
			   "label", "Copper",
			   "tag", "copper"
		   });
		addAnnotation
		  (getCopperLayer_Name(),
		   source,
		   new String[] {
			   "label", "Name"
		   });
		addAnnotation
		  (getCopperLayer_Plane(),
		   source,
		   new String[] {
			   "label", "Plane"
		   });
		addAnnotation
		  (getCopperLayer_Foil(),
		   source,
		   new String[] {
			   "label", "Foil"
		   });
		addAnnotation
		  (getCopperLayer_Shapes(),
		   source,
		   new String[] {
			   "label", "Shapes",
			   "tagged", "true"
		   });
		addAnnotation
		  (dielectricLayerEClass,
		   source,
		   new String[] {
			   "label", "Dielectric",
			   "tag", "dielectric"
		   });
		addAnnotation
		  (getDielectricLayer_Substrate(),
		   source,
		   new String[] {
			   "label", "Substrate"
		   });
		addAnnotation
		  (getDielectricLayer_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (getDielectricLayer_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (getDielectricLayer_Shapes(),
		   source,
		   new String[] {
			   "label", "Outline",
			   "tagged", "true"
		   });
		addAnnotation
		  (airLayerEClass,
		   source,
		   new String[] {
			   "label", "Air",
			   "tag", "air"
		   });
		addAnnotation
		  (getAirLayer_Thickness(),
		   source,
		   new String[] {
			   "label", "Thickness"
		   });
		addAnnotation
		  (getAirLayer_Permittivity(),
		   source,
		   new String[] {
			   "label", "Permittivity"
		   });
		addAnnotation
		  (getAirLayer_LossTangent(),
		   source,
		   new String[] {
			   "label", "Loss tangent"
		   });
		addAnnotation
		  (coverLayerEClass,
		   source,
		   new String[] {
			   "label", "Cover",
			   "tag", "cover"
		   });
		addAnnotation
		  (getCoverLayer_Permittivity(),
		   source,
		   new String[] {
			   "label", "Permittivity"
		   });
		addAnnotation
		  (getCoverLayer_LossTangent(),
		   source,
		   new String[] {
			   "label", "Loss tangent"
		   });
		addAnnotation
		  (getCoverLayer_Thickness(),
		   source,
		   new String[] {
			   "label", "Thickness"
		   });
		addAnnotation
		  (drawnShapeEClass,
		   source,
		   new String[] {
			   "label", "Shape"
		   });
		addAnnotation
		  (getDrawnShape_Cut(),
		   source,
		   new String[] {
			   "label", "Cut"
		   });
		addAnnotation
		  (getDrawnShape_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getDrawnShape_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (getDrawnShape_Rotation(),
		   source,
		   new String[] {
			   "label", "Rotation"
		   });
		addAnnotation
		  (drawnRectangleEClass,
		   source,
		   new String[] {
			   "label", "Rectangle",
			   "tag", "rectangle"
		   });
		addAnnotation
		  (getDrawnRectangle_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (getDrawnRectangle_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (drawnCircleEClass,
		   source,
		   new String[] {
			   "label", "Circle",
			   "tag", "circle"
		   });
		addAnnotation
		  (getDrawnCircle_Radius(),
		   source,
		   new String[] {
			   "label", "Radius"
		   });
		addAnnotation
		  (drawnEllipseEClass,
		   source,
		   new String[] {
			   "label", "Ellipse",
			   "tag", "ellipse"
		   });
		addAnnotation
		  (getDrawnEllipse_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (getDrawnEllipse_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (drawnPolygonEClass,
		   source,
		   new String[] {
			   "label", "Polygon",
			   "tag", "polygon"
		   });
		addAnnotation
		  (getDrawnPolygon_Points(),
		   source,
		   new String[] {
			   "label", "Points",
			   "element", "point"
		   });
		addAnnotation
		  (drawnPathEClass,
		   source,
		   new String[] {
			   "label", "Path",
			   "tag", "path"
		   });
		addAnnotation
		  (getDrawnPath_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (getDrawnPath_Mitre(),
		   source,
		   new String[] {
			   "label", "Mitre"
		   });
		addAnnotation
		  (getDrawnPath_Points(),
		   source,
		   new String[] {
			   "label", "Points",
			   "element", "point"
		   });
		addAnnotation
		  (shapeGroupEClass,
		   source,
		   new String[] {
			   "label", "Group",
			   "tag", "group"
		   });
		addAnnotation
		  (getShapeGroup_Mirror(),
		   source,
		   new String[] {
			   "label", "Mirror"
		   });
		addAnnotation
		  (getShapeGroup_Count(),
		   source,
		   new String[] {
			   "label", "Copies"
		   });
		addAnnotation
		  (getShapeGroup_StepX(),
		   source,
		   new String[] {
			   "label", "Step in x"
		   });
		addAnnotation
		  (getShapeGroup_StepY(),
		   source,
		   new String[] {
			   "label", "Step in y"
		   });
		addAnnotation
		  (getShapeGroup_StepAngle(),
		   source,
		   new String[] {
			   "label", "Step in angle"
		   });
		addAnnotation
		  (getShapeGroup_Shapes(),
		   source,
		   new String[] {
			   "label", "Shapes",
			   "tagged", "true"
		   });
		addAnnotation
		  (drawnPointEClass,
		   source,
		   new String[] {
			   "label", "Point"
		   });
		addAnnotation
		  (getDrawnPoint_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getDrawnPoint_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (getDrawnPoint_Arc(),
		   source,
		   new String[] {
			   "label", "Arc"
		   });
		addAnnotation
		  (drawnViaEClass,
		   source,
		   new String[] {
			   "label", "Via"
		   });
		addAnnotation
		  (getDrawnVia_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getDrawnVia_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (getDrawnVia_Diameter(),
		   source,
		   new String[] {
			   "label", "Diameter"
		   });
		addAnnotation
		  (getDrawnVia_From(),
		   source,
		   new String[] {
			   "label", "From",
			   "names", "copper"
		   });
		addAnnotation
		  (getDrawnVia_To(),
		   source,
		   new String[] {
			   "label", "To",
			   "names", "copper"
		   });
		addAnnotation
		  (viaFenceEClass,
		   source,
		   new String[] {
			   "label", "Via fence"
		   });
		addAnnotation
		  (getViaFence_Diameter(),
		   source,
		   new String[] {
			   "label", "Diameter"
		   });
		addAnnotation
		  (getViaFence_Pitch(),
		   source,
		   new String[] {
			   "label", "Pitch"
		   });
		addAnnotation
		  (getViaFence_From(),
		   source,
		   new String[] {
			   "label", "From",
			   "names", "copper"
		   });
		addAnnotation
		  (getViaFence_To(),
		   source,
		   new String[] {
			   "label", "To",
			   "names", "copper"
		   });
		addAnnotation
		  (getViaFence_Closed(),
		   source,
		   new String[] {
			   "label", "Closed"
		   });
		addAnnotation
		  (getViaFence_Points(),
		   source,
		   new String[] {
			   "label", "Points",
			   "element", "point"
		   });
		addAnnotation
		  (drawnWallEClass,
		   source,
		   new String[] {
			   "label", "Wall"
		   });
		addAnnotation
		  (getDrawnWall_X1(),
		   source,
		   new String[] {
			   "label", "First x"
		   });
		addAnnotation
		  (getDrawnWall_Y1(),
		   source,
		   new String[] {
			   "label", "First y"
		   });
		addAnnotation
		  (getDrawnWall_X2(),
		   source,
		   new String[] {
			   "label", "Second x"
		   });
		addAnnotation
		  (getDrawnWall_Y2(),
		   source,
		   new String[] {
			   "label", "Second y"
		   });
		addAnnotation
		  (getDrawnWall_From(),
		   source,
		   new String[] {
			   "label", "From",
			   "names", "copper"
		   });
		addAnnotation
		  (getDrawnWall_To(),
		   source,
		   new String[] {
			   "label", "To",
			   "names", "copper"
		   });
		addAnnotation
		  (drawnPartEClass,
		   source,
		   new String[] {
			   "label", "Lumped part"
		   });
		addAnnotation
		  (getDrawnPart_Name(),
		   source,
		   new String[] {
			   "label", "Name"
		   });
		addAnnotation
		  (getDrawnPart_Layer(),
		   source,
		   new String[] {
			   "label", "Layer",
			   "names", "copper"
		   });
		addAnnotation
		  (getDrawnPart_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getDrawnPart_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (getDrawnPart_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (getDrawnPart_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (getDrawnPart_Direction(),
		   source,
		   new String[] {
			   "label", "Direction"
		   });
		addAnnotation
		  (getDrawnPart_Resistance(),
		   source,
		   new String[] {
			   "label", "Resistance"
		   });
		addAnnotation
		  (getDrawnPart_Inductance(),
		   source,
		   new String[] {
			   "label", "Inductance"
		   });
		addAnnotation
		  (getDrawnPart_Capacitance(),
		   source,
		   new String[] {
			   "label", "Capacitance"
		   });
		addAnnotation
		  (mountingHoleEClass,
		   source,
		   new String[] {
			   "label", "Mounting hole"
		   });
		addAnnotation
		  (getMountingHole_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getMountingHole_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (getMountingHole_Diameter(),
		   source,
		   new String[] {
			   "label", "Diameter"
		   });
		addAnnotation
		  (getMountingHole_Clearance(),
		   source,
		   new String[] {
			   "label", "Clearance"
		   });
		addAnnotation
		  (drawnPortEClass,
		   source,
		   new String[] {
			   "label", "Port"
		   });
		addAnnotation
		  (getDrawnPort_Name(),
		   source,
		   new String[] {
			   "label", "Name"
		   });
		addAnnotation
		  (probePortEClass,
		   source,
		   new String[] {
			   "label", "Probe",
			   "tag", "probe"
		   });
		addAnnotation
		  (getProbePort_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getProbePort_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (getProbePort_Diameter(),
		   source,
		   new String[] {
			   "label", "Diameter"
		   });
		addAnnotation
		  (getProbePort_From(),
		   source,
		   new String[] {
			   "label", "From",
			   "names", "copper"
		   });
		addAnnotation
		  (getProbePort_To(),
		   source,
		   new String[] {
			   "label", "To",
			   "names", "copper"
		   });
		addAnnotation
		  (linePortEClass,
		   source,
		   new String[] {
			   "label", "Line port",
			   "tag", "linePort"
		   });
		addAnnotation
		  (getLinePort_Layer(),
		   source,
		   new String[] {
			   "label", "Layer",
			   "names", "copper"
		   });
		addAnnotation
		  (getLinePort_Reference(),
		   source,
		   new String[] {
			   "label", "Reference",
			   "names", "copper"
		   });
		addAnnotation
		  (getLinePort_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getLinePort_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (getLinePort_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (getLinePort_Direction(),
		   source,
		   new String[] {
			   "label", "Direction"
		   });
		addAnnotation
		  (gapPortEClass,
		   source,
		   new String[] {
			   "label", "Gap port",
			   "tag", "gapPort"
		   });
		addAnnotation
		  (getGapPort_Layer(),
		   source,
		   new String[] {
			   "label", "Layer",
			   "names", "copper"
		   });
		addAnnotation
		  (getGapPort_X(),
		   source,
		   new String[] {
			   "label", "x"
		   });
		addAnnotation
		  (getGapPort_Y(),
		   source,
		   new String[] {
			   "label", "y"
		   });
		addAnnotation
		  (getGapPort_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (getGapPort_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (getGapPort_Direction(),
		   source,
		   new String[] {
			   "label", "Direction"
		   });
		addAnnotation
		  (drawnBoardEClass,
		   source,
		   new String[] {
			   "label", "Board"
		   });
		addAnnotation
		  (getDrawnBoard_Length(),
		   source,
		   new String[] {
			   "label", "Length"
		   });
		addAnnotation
		  (getDrawnBoard_Width(),
		   source,
		   new String[] {
			   "label", "Width"
		   });
		addAnnotation
		  (getDrawnBoard_Shapes(),
		   source,
		   new String[] {
			   "label", "Outline",
			   "tagged", "true"
		   });
		addAnnotation
		  (portDriveEClass,
		   source,
		   new String[] {
			   "label", "Drive"
		   });
		addAnnotation
		  (getPortDrive_Sources(),
		   source,
		   new String[] {
			   "label", "Sources",
			   "element", "source"
		   });
		addAnnotation
		  (getPortDrive_Hybrid(),
		   source,
		   new String[] {
			   "label", "Hybrid"
		   });
		addAnnotation
		  (getPortDrive_Terminations(),
		   source,
		   new String[] {
			   "label", "Terminations",
			   "element", "termination"
		   });
		addAnnotation
		  (getPortDrive_Matching(),
		   source,
		   new String[] {
			   "label", "Matching networks",
			   "element", "matching"
		   });
		addAnnotation
		  (radarPortsEClass,
		   source,
		   new String[] {
			   "label", "Radar"
		   });
		addAnnotation
		  (getRadarPorts_Transmit(),
		   source,
		   new String[] {
			   "label", "Transmit"
		   });
		addAnnotation
		  (getRadarPorts_Receive(),
		   source,
		   new String[] {
			   "label", "Receive"
		   });
		addAnnotation
		  (getRadarPorts_FieldOfView(),
		   source,
		   new String[] {
			   "label", "Field of view"
		   });
		addAnnotation
		  (getRadarPorts_Plane(),
		   source,
		   new String[] {
			   "label", "Scan plane"
		   });
		addAnnotation
		  (getRadarPorts_Centres(),
		   source,
		   new String[] {
			   "label", "Places from"
		   });
		addAnnotation
		  (portSourceEClass,
		   source,
		   new String[] {
			   "label", "Source"
		   });
		addAnnotation
		  (getPortSource_Port(),
		   source,
		   new String[] {
			   "label", "Port"
		   });
		addAnnotation
		  (getPortSource_Amplitude(),
		   source,
		   new String[] {
			   "label", "Amplitude"
		   });
		addAnnotation
		  (getPortSource_Phase(),
		   source,
		   new String[] {
			   "label", "Phase"
		   });
		addAnnotation
		  (hybridCouplerEClass,
		   source,
		   new String[] {
			   "label", "Hybrid"
		   });
		addAnnotation
		  (getHybridCoupler_First(),
		   source,
		   new String[] {
			   "label", "First port"
		   });
		addAnnotation
		  (getHybridCoupler_Second(),
		   source,
		   new String[] {
			   "label", "Second port"
		   });
		addAnnotation
		  (getHybridCoupler_Phase(),
		   source,
		   new String[] {
			   "label", "Phase"
		   });
		addAnnotation
		  (portTerminationEClass,
		   source,
		   new String[] {
			   "label", "Termination"
		   });
		addAnnotation
		  (getPortTermination_Port(),
		   source,
		   new String[] {
			   "label", "Port"
		   });
		addAnnotation
		  (getPortTermination_Open(),
		   source,
		   new String[] {
			   "label", "Open"
		   });
		addAnnotation
		  (getPortTermination_Resistance(),
		   source,
		   new String[] {
			   "label", "Resistance"
		   });
		addAnnotation
		  (getPortTermination_Inductance(),
		   source,
		   new String[] {
			   "label", "Inductance"
		   });
		addAnnotation
		  (getPortTermination_Capacitance(),
		   source,
		   new String[] {
			   "label", "Capacitance"
		   });
		addAnnotation
		  (matchingNetworkEClass,
		   source,
		   new String[] {
			   "label", "Matching network"
		   });
		addAnnotation
		  (getMatchingNetwork_Port(),
		   source,
		   new String[] {
			   "label", "Port"
		   });
		addAnnotation
		  (getMatchingNetwork_Package(),
		   source,
		   new String[] {
			   "label", "Package"
		   });
		addAnnotation
		  (getMatchingNetwork_Parts(),
		   source,
		   new String[] {
			   "label", "Parts",
			   "tagged", "true"
		   });
		addAnnotation
		  (matchingPartEClass,
		   source,
		   new String[] {
			   "label", "Part"
		   });
		addAnnotation
		  (getMatchingPart_Resistance(),
		   source,
		   new String[] {
			   "label", "Resistance"
		   });
		addAnnotation
		  (getMatchingPart_Inductance(),
		   source,
		   new String[] {
			   "label", "Inductance"
		   });
		addAnnotation
		  (getMatchingPart_Capacitance(),
		   source,
		   new String[] {
			   "label", "Capacitance"
		   });
		addAnnotation
		  (getMatchingPart_Q(),
		   source,
		   new String[] {
			   "label", "Q"
		   });
		addAnnotation
		  (seriesPartEClass,
		   source,
		   new String[] {
			   "label", "Series part",
			   "tag", "series"
		   });
		addAnnotation
		  (shuntPartEClass,
		   source,
		   new String[] {
			   "label", "Shunt part",
			   "tag", "shunt"
		   });
		addAnnotation
		  (lengthEDataType,
		   source,
		   new String[] {
			   "kind", "LENGTH"
		   });
		addAnnotation
		  (frequencyEDataType,
		   source,
		   new String[] {
			   "kind", "FREQUENCY"
		   });
		addAnnotation
		  (impedanceEDataType,
		   source,
		   new String[] {
			   "kind", "IMPEDANCE"
		   });
		addAnnotation
		  (inductanceEDataType,
		   source,
		   new String[] {
			   "kind", "INDUCTANCE"
		   });
		addAnnotation
		  (capacitanceEDataType,
		   source,
		   new String[] {
			   "kind", "CAPACITANCE"
		   });
		addAnnotation
		  (conductivityEDataType,
		   source,
		   new String[] {
			   "kind", "CONDUCTIVITY"
		   });
		addAnnotation
		  (ratioEDataType,
		   source,
		   new String[] {
			   "kind", "NUMBER"
		   });
		addAnnotation
		  (countEDataType,
		   source,
		   new String[] {
			   "kind", "COUNT"
		   });
		addAnnotation
		  (angleEDataType,
		   source,
		   new String[] {
			   "kind", "ANGLE"
		   });
		addAnnotation
		  (levelEDataType,
		   source,
		   new String[] {
			   "kind", "LEVEL"
		   });
	}

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public interface Literals {
		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Element <em>Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Element
		 * @see org.patchbench.model.project.ProjectPackage#getElement()
		 * @generated
		 */
		public static final EClass ELEMENT = eINSTANCE.getElement();

		/**
		 * The meta object literal for the '<em><b>Comments Before</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ELEMENT__COMMENTS_BEFORE = eINSTANCE.getElement_CommentsBefore();

		/**
		 * The meta object literal for the '<em><b>Comments Inside</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ELEMENT__COMMENTS_INSIDE = eINSTANCE.getElement_CommentsInside();

		/**
		 * The meta object literal for the '<em><b>Comments After</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ELEMENT__COMMENTS_AFTER = eINSTANCE.getElement_CommentsAfter();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Project <em>Project</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Project
		 * @see org.patchbench.model.project.ProjectPackage#getProject()
		 * @generated
		 */
		public static final EClass PROJECT = eINSTANCE.getProject();

		/**
		 * The meta object literal for the '<em><b>Variables</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT__VARIABLES = eINSTANCE.getProject_Variables();

		/**
		 * The meta object literal for the '<em><b>Substrates</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT__SUBSTRATES = eINSTANCE.getProject_Substrates();

		/**
		 * The meta object literal for the '<em><b>Antennas</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT__ANTENNAS = eINSTANCE.getProject_Antennas();

		/**
		 * The meta object literal for the '<em><b>Arrays</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT__ARRAYS = eINSTANCE.getProject_Arrays();

		/**
		 * The meta object literal for the '<em><b>Layouts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT__LAYOUTS = eINSTANCE.getProject_Layouts();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Variable <em>Variable</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Variable
		 * @see org.patchbench.model.project.ProjectPackage#getVariable()
		 * @generated
		 */
		public static final EClass VARIABLE = eINSTANCE.getVariable();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIABLE__NAME = eINSTANCE.getVariable_Name();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIABLE__VALUE = eINSTANCE.getVariable_Value();

		/**
		 * The meta object literal for the '<em><b>Description</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIABLE__DESCRIPTION = eINSTANCE.getVariable_Description();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Substrate <em>Substrate</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Substrate
		 * @see org.patchbench.model.project.ProjectPackage#getSubstrate()
		 * @generated
		 */
		public static final EClass SUBSTRATE = eINSTANCE.getSubstrate();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBSTRATE__NAME = eINSTANCE.getSubstrate_Name();

		/**
		 * The meta object literal for the '<em><b>Permittivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBSTRATE__PERMITTIVITY = eINSTANCE.getSubstrate_Permittivity();

		/**
		 * The meta object literal for the '<em><b>Permittivity XY</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBSTRATE__PERMITTIVITY_XY = eINSTANCE.getSubstrate_PermittivityXY();

		/**
		 * The meta object literal for the '<em><b>Loss Tangent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBSTRATE__LOSS_TANGENT = eINSTANCE.getSubstrate_LossTangent();

		/**
		 * The meta object literal for the '<em><b>Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBSTRATE__FREQUENCY = eINSTANCE.getSubstrate_Frequency();

		/**
		 * The meta object literal for the '<em><b>Thickness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBSTRATE__THICKNESS = eINSTANCE.getSubstrate_Thickness();

		/**
		 * The meta object literal for the '<em><b>Conductor</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBSTRATE__CONDUCTOR = eINSTANCE.getSubstrate_Conductor();

		/**
		 * The meta object literal for the '<em><b>Conductivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBSTRATE__CONDUCTIVITY = eINSTANCE.getSubstrate_Conductivity();

		/**
		 * The meta object literal for the '<em><b>Copper Thickness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBSTRATE__COPPER_THICKNESS = eINSTANCE.getSubstrate_CopperThickness();

		/**
		 * The meta object literal for the '<em><b>Roughness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBSTRATE__ROUGHNESS = eINSTANCE.getSubstrate_Roughness();

		/**
		 * The meta object literal for the '<em><b>Finish</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBSTRATE__FINISH = eINSTANCE.getSubstrate_Finish();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBSTRATE__SOURCE = eINSTANCE.getSubstrate_Source();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SUBSTRATE__POINTS = eINSTANCE.getSubstrate_Points();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DielectricPoint <em>Dielectric Point</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DielectricPoint
		 * @see org.patchbench.model.project.ProjectPackage#getDielectricPoint()
		 * @generated
		 */
		public static final EClass DIELECTRIC_POINT = eINSTANCE.getDielectricPoint();

		/**
		 * The meta object literal for the '<em><b>Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DIELECTRIC_POINT__FREQUENCY = eINSTANCE.getDielectricPoint_Frequency();

		/**
		 * The meta object literal for the '<em><b>Permittivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DIELECTRIC_POINT__PERMITTIVITY = eINSTANCE.getDielectricPoint_Permittivity();

		/**
		 * The meta object literal for the '<em><b>Loss Tangent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DIELECTRIC_POINT__LOSS_TANGENT = eINSTANCE.getDielectricPoint_LossTangent();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Subject <em>Subject</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Subject
		 * @see org.patchbench.model.project.ProjectPackage#getSubject()
		 * @generated
		 */
		public static final EClass SUBJECT = eINSTANCE.getSubject();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBJECT__NAME = eINSTANCE.getSubject_Name();

		/**
		 * The meta object literal for the '<em><b>Operating Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBJECT__OPERATING_FREQUENCY = eINSTANCE.getSubject_OperatingFrequency();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBJECT__REFERENCE = eINSTANCE.getSubject_Reference();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBJECT__NOTES = eINSTANCE.getSubject_Notes();

		/**
		 * The meta object literal for the '<em><b>Variables</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SUBJECT__VARIABLES = eINSTANCE.getSubject_Variables();

		/**
		 * The meta object literal for the '<em><b>Sweep</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SUBJECT__SWEEP = eINSTANCE.getSubject_Sweep();

		/**
		 * The meta object literal for the '<em><b>Drive</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SUBJECT__DRIVE = eINSTANCE.getSubject_Drive();

		/**
		 * The meta object literal for the '<em><b>Radar</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SUBJECT__RADAR = eINSTANCE.getSubject_Radar();

		/**
		 * The meta object literal for the '<em><b>Measurements</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SUBJECT__MEASUREMENTS = eINSTANCE.getSubject_Measurements();

		/**
		 * The meta object literal for the '<em><b>Patterns</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SUBJECT__PATTERNS = eINSTANCE.getSubject_Patterns();

		/**
		 * The meta object literal for the '<em><b>Compared</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SUBJECT__COMPARED = eINSTANCE.getSubject_Compared();

		/**
		 * The meta object literal for the '<em><b>Requirements</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SUBJECT__REQUIREMENTS = eINSTANCE.getSubject_Requirements();

		/**
		 * The meta object literal for the '<em><b>Parameter Sweep</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SUBJECT__PARAMETER_SWEEP = eINSTANCE.getSubject_ParameterSweep();

		/**
		 * The meta object literal for the '<em><b>Optimiser</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SUBJECT__OPTIMISER = eINSTANCE.getSubject_Optimiser();

		/**
		 * The meta object literal for the '<em><b>Tolerance</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SUBJECT__TOLERANCE = eINSTANCE.getSubject_Tolerance();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Antenna <em>Antenna</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Antenna
		 * @see org.patchbench.model.project.ProjectPackage#getAntenna()
		 * @generated
		 */
		public static final EClass ANTENNA = eINSTANCE.getAntenna();

		/**
		 * The meta object literal for the '<em><b>Substrate</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ANTENNA__SUBSTRATE = eINSTANCE.getAntenna_Substrate();

		/**
		 * The meta object literal for the '<em><b>Air Gap</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ANTENNA__AIR_GAP = eINSTANCE.getAntenna_AirGap();

		/**
		 * The meta object literal for the '<em><b>Shape</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ANTENNA__SHAPE = eINSTANCE.getAntenna_Shape();

		/**
		 * The meta object literal for the '<em><b>Feed</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ANTENNA__FEED = eINSTANCE.getAntenna_Feed();

		/**
		 * The meta object literal for the '<em><b>Pins</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ANTENNA__PINS = eINSTANCE.getAntenna_Pins();

		/**
		 * The meta object literal for the '<em><b>Neighbours</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ANTENNA__NEIGHBOURS = eINSTANCE.getAntenna_Neighbours();

		/**
		 * The meta object literal for the '<em><b>Cover</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ANTENNA__COVER = eINSTANCE.getAntenna_Cover();

		/**
		 * The meta object literal for the '<em><b>Board</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ANTENNA__BOARD = eINSTANCE.getAntenna_Board();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Shape <em>Shape</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Shape
		 * @see org.patchbench.model.project.ProjectPackage#getShape()
		 * @generated
		 */
		public static final EClass SHAPE = eINSTANCE.getShape();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Rectangle <em>Rectangle</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Rectangle
		 * @see org.patchbench.model.project.ProjectPackage#getRectangle()
		 * @generated
		 */
		public static final EClass RECTANGLE = eINSTANCE.getRectangle();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RECTANGLE__LENGTH = eINSTANCE.getRectangle_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RECTANGLE__WIDTH = eINSTANCE.getRectangle_Width();

		/**
		 * The meta object literal for the '<em><b>Corner Cut</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RECTANGLE__CORNER_CUT = eINSTANCE.getRectangle_CornerCut();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Circle <em>Circle</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Circle
		 * @see org.patchbench.model.project.ProjectPackage#getCircle()
		 * @generated
		 */
		public static final EClass CIRCLE = eINSTANCE.getCircle();

		/**
		 * The meta object literal for the '<em><b>Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CIRCLE__RADIUS = eINSTANCE.getCircle_Radius();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Triangle <em>Triangle</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Triangle
		 * @see org.patchbench.model.project.ProjectPackage#getTriangle()
		 * @generated
		 */
		public static final EClass TRIANGLE = eINSTANCE.getTriangle();

		/**
		 * The meta object literal for the '<em><b>Side</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TRIANGLE__SIDE = eINSTANCE.getTriangle_Side();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.AnnularRing <em>Annular Ring</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.AnnularRing
		 * @see org.patchbench.model.project.ProjectPackage#getAnnularRing()
		 * @generated
		 */
		public static final EClass ANNULAR_RING = eINSTANCE.getAnnularRing();

		/**
		 * The meta object literal for the '<em><b>Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ANNULAR_RING__RADIUS = eINSTANCE.getAnnularRing_Radius();

		/**
		 * The meta object literal for the '<em><b>Inner Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ANNULAR_RING__INNER_RADIUS = eINSTANCE.getAnnularRing_InnerRadius();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Shorted <em>Shorted</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Shorted
		 * @see org.patchbench.model.project.ProjectPackage#getShorted()
		 * @generated
		 */
		public static final EClass SHORTED = eINSTANCE.getShorted();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SHORTED__LENGTH = eINSTANCE.getShorted_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SHORTED__WIDTH = eINSTANCE.getShorted_Width();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.USlot <em>USlot</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.USlot
		 * @see org.patchbench.model.project.ProjectPackage#getUSlot()
		 * @generated
		 */
		public static final EClass USLOT = eINSTANCE.getUSlot();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute USLOT__LENGTH = eINSTANCE.getUSlot_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute USLOT__WIDTH = eINSTANCE.getUSlot_Width();

		/**
		 * The meta object literal for the '<em><b>Slot X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute USLOT__SLOT_X = eINSTANCE.getUSlot_SlotX();

		/**
		 * The meta object literal for the '<em><b>Slot Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute USLOT__SLOT_LENGTH = eINSTANCE.getUSlot_SlotLength();

		/**
		 * The meta object literal for the '<em><b>Slot Span</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute USLOT__SLOT_SPAN = eINSTANCE.getUSlot_SlotSpan();

		/**
		 * The meta object literal for the '<em><b>Slot Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute USLOT__SLOT_WIDTH = eINSTANCE.getUSlot_SlotWidth();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Polygon <em>Polygon</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Polygon
		 * @see org.patchbench.model.project.ProjectPackage#getPolygon()
		 * @generated
		 */
		public static final EClass POLYGON = eINSTANCE.getPolygon();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference POLYGON__POINTS = eINSTANCE.getPolygon_Points();

		/**
		 * The meta object literal for the '<em><b>Holes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference POLYGON__HOLES = eINSTANCE.getPolygon_Holes();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Hole <em>Hole</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Hole
		 * @see org.patchbench.model.project.ProjectPackage#getHole()
		 * @generated
		 */
		public static final EClass HOLE = eINSTANCE.getHole();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference HOLE__POINTS = eINSTANCE.getHole_Points();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Vertex <em>Vertex</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Vertex
		 * @see org.patchbench.model.project.ProjectPackage#getVertex()
		 * @generated
		 */
		public static final EClass VERTEX = eINSTANCE.getVertex();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VERTEX__X = eINSTANCE.getVertex_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VERTEX__Y = eINSTANCE.getVertex_Y();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Feed <em>Feed</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Feed
		 * @see org.patchbench.model.project.ProjectPackage#getFeed()
		 * @generated
		 */
		public static final EClass FEED = eINSTANCE.getFeed();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Probe <em>Probe</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Probe
		 * @see org.patchbench.model.project.ProjectPackage#getProbe()
		 * @generated
		 */
		public static final EClass PROBE = eINSTANCE.getProbe();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROBE__X = eINSTANCE.getProbe_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROBE__Y = eINSTANCE.getProbe_Y();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROBE__DIAMETER = eINSTANCE.getProbe_Diameter();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Line <em>Line</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Line
		 * @see org.patchbench.model.project.ProjectPackage#getLine()
		 * @generated
		 */
		public static final EClass LINE = eINSTANCE.getLine();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINE__WIDTH = eINSTANCE.getLine_Width();

		/**
		 * The meta object literal for the '<em><b>Inset</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINE__INSET = eINSTANCE.getLine_Inset();

		/**
		 * The meta object literal for the '<em><b>Gap</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINE__GAP = eINSTANCE.getLine_Gap();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINE__LENGTH = eINSTANCE.getLine_Length();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINE__Y = eINSTANCE.getLine_Y();

		/**
		 * The meta object literal for the '<em><b>Transformer</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference LINE__TRANSFORMER = eINSTANCE.getLine_Transformer();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Transformer <em>Transformer</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Transformer
		 * @see org.patchbench.model.project.ProjectPackage#getTransformer()
		 * @generated
		 */
		public static final EClass TRANSFORMER = eINSTANCE.getTransformer();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TRANSFORMER__WIDTH = eINSTANCE.getTransformer_Width();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TRANSFORMER__LENGTH = eINSTANCE.getTransformer_Length();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Aperture <em>Aperture</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Aperture
		 * @see org.patchbench.model.project.ProjectPackage#getAperture()
		 * @generated
		 */
		public static final EClass APERTURE = eINSTANCE.getAperture();

		/**
		 * The meta object literal for the '<em><b>Substrate</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference APERTURE__SUBSTRATE = eINSTANCE.getAperture_Substrate();

		/**
		 * The meta object literal for the '<em><b>Slot Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute APERTURE__SLOT_LENGTH = eINSTANCE.getAperture_SlotLength();

		/**
		 * The meta object literal for the '<em><b>Slot Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute APERTURE__SLOT_WIDTH = eINSTANCE.getAperture_SlotWidth();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute APERTURE__WIDTH = eINSTANCE.getAperture_Width();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute APERTURE__LENGTH = eINSTANCE.getAperture_Length();

		/**
		 * The meta object literal for the '<em><b>Stub</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute APERTURE__STUB = eINSTANCE.getAperture_Stub();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Pin <em>Pin</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Pin
		 * @see org.patchbench.model.project.ProjectPackage#getPin()
		 * @generated
		 */
		public static final EClass PIN = eINSTANCE.getPin();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PIN__X = eINSTANCE.getPin_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PIN__Y = eINSTANCE.getPin_Y();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PIN__DIAMETER = eINSTANCE.getPin_Diameter();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Neighbour <em>Neighbour</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Neighbour
		 * @see org.patchbench.model.project.ProjectPackage#getNeighbour()
		 * @generated
		 */
		public static final EClass NEIGHBOUR = eINSTANCE.getNeighbour();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute NEIGHBOUR__X = eINSTANCE.getNeighbour_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute NEIGHBOUR__Y = eINSTANCE.getNeighbour_Y();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Cover <em>Cover</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Cover
		 * @see org.patchbench.model.project.ProjectPackage#getCover()
		 * @generated
		 */
		public static final EClass COVER = eINSTANCE.getCover();

		/**
		 * The meta object literal for the '<em><b>Permittivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COVER__PERMITTIVITY = eINSTANCE.getCover_Permittivity();

		/**
		 * The meta object literal for the '<em><b>Loss Tangent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COVER__LOSS_TANGENT = eINSTANCE.getCover_LossTangent();

		/**
		 * The meta object literal for the '<em><b>Thickness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COVER__THICKNESS = eINSTANCE.getCover_Thickness();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Board <em>Board</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Board
		 * @see org.patchbench.model.project.ProjectPackage#getBoard()
		 * @generated
		 */
		public static final EClass BOARD = eINSTANCE.getBoard();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOARD__LENGTH = eINSTANCE.getBoard_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOARD__WIDTH = eINSTANCE.getBoard_Width();

		/**
		 * The meta object literal for the '<em><b>Truncated Substrate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BOARD__TRUNCATED_SUBSTRATE = eINSTANCE.getBoard_TruncatedSubstrate();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Sweep <em>Sweep</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Sweep
		 * @see org.patchbench.model.project.ProjectPackage#getSweep()
		 * @generated
		 */
		public static final EClass SWEEP = eINSTANCE.getSweep();

		/**
		 * The meta object literal for the '<em><b>Start</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SWEEP__START = eINSTANCE.getSweep_Start();

		/**
		 * The meta object literal for the '<em><b>Stop</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SWEEP__STOP = eINSTANCE.getSweep_Stop();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SWEEP__POINTS = eINSTANCE.getSweep_Points();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.MeasuredBoard <em>Measured Board</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.MeasuredBoard
		 * @see org.patchbench.model.project.ProjectPackage#getMeasuredBoard()
		 * @generated
		 */
		public static final EClass MEASURED_BOARD = eINSTANCE.getMeasuredBoard();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MEASURED_BOARD__NAME = eINSTANCE.getMeasuredBoard_Name();

		/**
		 * The meta object literal for the '<em><b>Lot</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MEASURED_BOARD__LOT = eINSTANCE.getMeasuredBoard_Lot();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MEASURED_BOARD__REFERENCE = eINSTANCE.getMeasuredBoard_Reference();

		/**
		 * The meta object literal for the '<em><b>Extension Ps</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MEASURED_BOARD__EXTENSION_PS = eINSTANCE.getMeasuredBoard_ExtensionPs();

		/**
		 * The meta object literal for the '<em><b>Hidden</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MEASURED_BOARD__HIDDEN = eINSTANCE.getMeasuredBoard_Hidden();

		/**
		 * The meta object literal for the '<em><b>Built</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference MEASURED_BOARD__BUILT = eINSTANCE.getMeasuredBoard_Built();

		/**
		 * The meta object literal for the '<em><b>Data</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MEASURED_BOARD__DATA = eINSTANCE.getMeasuredBoard_Data();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.PatternRecord <em>Pattern Record</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.PatternRecord
		 * @see org.patchbench.model.project.ProjectPackage#getPatternRecord()
		 * @generated
		 */
		public static final EClass PATTERN_RECORD = eINSTANCE.getPatternRecord();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PATTERN_RECORD__NAME = eINSTANCE.getPatternRecord_Name();

		/**
		 * The meta object literal for the '<em><b>Frequency</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PATTERN_RECORD__FREQUENCY = eINSTANCE.getPatternRecord_Frequency();

		/**
		 * The meta object literal for the '<em><b>Boresight</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PATTERN_RECORD__BORESIGHT = eINSTANCE.getPatternRecord_Boresight();

		/**
		 * The meta object literal for the '<em><b>Relative</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PATTERN_RECORD__RELATIVE = eINSTANCE.getPatternRecord_Relative();

		/**
		 * The meta object literal for the '<em><b>Hidden</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PATTERN_RECORD__HIDDEN = eINSTANCE.getPatternRecord_Hidden();

		/**
		 * The meta object literal for the '<em><b>Cuts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PATTERN_RECORD__CUTS = eINSTANCE.getPatternRecord_Cuts();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.CutRecord <em>Cut Record</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.CutRecord
		 * @see org.patchbench.model.project.ProjectPackage#getCutRecord()
		 * @generated
		 */
		public static final EClass CUT_RECORD = eINSTANCE.getCutRecord();

		/**
		 * The meta object literal for the '<em><b>Plane</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CUT_RECORD__PLANE = eINSTANCE.getCutRecord_Plane();

		/**
		 * The meta object literal for the '<em><b>Cross</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CUT_RECORD__CROSS = eINSTANCE.getCutRecord_Cross();

		/**
		 * The meta object literal for the '<em><b>Data</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CUT_RECORD__DATA = eINSTANCE.getCutRecord_Data();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.BandLimits <em>Band Limits</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.BandLimits
		 * @see org.patchbench.model.project.ProjectPackage#getBandLimits()
		 * @generated
		 */
		public static final EClass BAND_LIMITS = eINSTANCE.getBandLimits();

		/**
		 * The meta object literal for the '<em><b>Start</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BAND_LIMITS__START = eINSTANCE.getBandLimits_Start();

		/**
		 * The meta object literal for the '<em><b>Stop</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BAND_LIMITS__STOP = eINSTANCE.getBandLimits_Stop();

		/**
		 * The meta object literal for the '<em><b>Return Loss</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BAND_LIMITS__RETURN_LOSS = eINSTANCE.getBandLimits_ReturnLoss();

		/**
		 * The meta object literal for the '<em><b>Gain</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BAND_LIMITS__GAIN = eINSTANCE.getBandLimits_Gain();

		/**
		 * The meta object literal for the '<em><b>Realised Gain</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BAND_LIMITS__REALISED_GAIN = eINSTANCE.getBandLimits_RealisedGain();

		/**
		 * The meta object literal for the '<em><b>Axial Ratio</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BAND_LIMITS__AXIAL_RATIO = eINSTANCE.getBandLimits_AxialRatio();

		/**
		 * The meta object literal for the '<em><b>Cone</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BAND_LIMITS__CONE = eINSTANCE.getBandLimits_Cone();

		/**
		 * The meta object literal for the '<em><b>Sense</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BAND_LIMITS__SENSE = eINSTANCE.getBandLimits_Sense();

		/**
		 * The meta object literal for the '<em><b>Isolation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BAND_LIMITS__ISOLATION = eINSTANCE.getBandLimits_Isolation();

		/**
		 * The meta object literal for the '<em><b>Side Lobes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BAND_LIMITS__SIDE_LOBES = eINSTANCE.getBandLimits_SideLobes();

		/**
		 * The meta object literal for the '<em><b>Front To Back</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BAND_LIMITS__FRONT_TO_BACK = eINSTANCE.getBandLimits_FrontToBack();

		/**
		 * The meta object literal for the '<em><b>Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute BAND_LIMITS__PORT = eINSTANCE.getBandLimits_Port();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.RequiredBand <em>Required Band</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.RequiredBand
		 * @see org.patchbench.model.project.ProjectPackage#getRequiredBand()
		 * @generated
		 */
		public static final EClass REQUIRED_BAND = eINSTANCE.getRequiredBand();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.RequirementSet <em>Requirement Set</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.RequirementSet
		 * @see org.patchbench.model.project.ProjectPackage#getRequirementSet()
		 * @generated
		 */
		public static final EClass REQUIREMENT_SET = eINSTANCE.getRequirementSet();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute REQUIREMENT_SET__LENGTH = eINSTANCE.getRequirementSet_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute REQUIREMENT_SET__WIDTH = eINSTANCE.getRequirementSet_Width();

		/**
		 * The meta object literal for the '<em><b>Height</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute REQUIREMENT_SET__HEIGHT = eINSTANCE.getRequirementSet_Height();

		/**
		 * The meta object literal for the '<em><b>Bands</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference REQUIREMENT_SET__BANDS = eINSTANCE.getRequirementSet_Bands();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Study <em>Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Study
		 * @see org.patchbench.model.project.ProjectPackage#getStudy()
		 * @generated
		 */
		public static final EClass STUDY = eINSTANCE.getStudy();

		/**
		 * The meta object literal for the '<em><b>Solver</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STUDY__SOLVER = eINSTANCE.getStudy_Solver();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Variation <em>Variation</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Variation
		 * @see org.patchbench.model.project.ProjectPackage#getVariation()
		 * @generated
		 */
		public static final EClass VARIATION = eINSTANCE.getVariation();

		/**
		 * The meta object literal for the '<em><b>Parameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIATION__PARAMETER = eINSTANCE.getVariation_Parameter();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIATION__FROM = eINSTANCE.getVariation_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIATION__TO = eINSTANCE.getVariation_To();

		/**
		 * The meta object literal for the '<em><b>Steps</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIATION__STEPS = eINSTANCE.getVariation_Steps();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.SweepStudy <em>Sweep Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.SweepStudy
		 * @see org.patchbench.model.project.ProjectPackage#getSweepStudy()
		 * @generated
		 */
		public static final EClass SWEEP_STUDY = eINSTANCE.getSweepStudy();

		/**
		 * The meta object literal for the '<em><b>Figure</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SWEEP_STUDY__FIGURE = eINSTANCE.getSweepStudy_Figure();

		/**
		 * The meta object literal for the '<em><b>Variables</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SWEEP_STUDY__VARIABLES = eINSTANCE.getSweepStudy_Variables();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.OptimiserStudy <em>Optimiser Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.OptimiserStudy
		 * @see org.patchbench.model.project.ProjectPackage#getOptimiserStudy()
		 * @generated
		 */
		public static final EClass OPTIMISER_STUDY = eINSTANCE.getOptimiserStudy();

		/**
		 * The meta object literal for the '<em><b>Trials</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute OPTIMISER_STUDY__TRIALS = eINSTANCE.getOptimiserStudy_Trials();

		/**
		 * The meta object literal for the '<em><b>Variables</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference OPTIMISER_STUDY__VARIABLES = eINSTANCE.getOptimiserStudy_Variables();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.ToleranceStudy <em>Tolerance Study</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.ToleranceStudy
		 * @see org.patchbench.model.project.ProjectPackage#getToleranceStudy()
		 * @generated
		 */
		public static final EClass TOLERANCE_STUDY = eINSTANCE.getToleranceStudy();

		/**
		 * The meta object literal for the '<em><b>Permittivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TOLERANCE_STUDY__PERMITTIVITY = eINSTANCE.getToleranceStudy_Permittivity();

		/**
		 * The meta object literal for the '<em><b>Loss Tangent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TOLERANCE_STUDY__LOSS_TANGENT = eINSTANCE.getToleranceStudy_LossTangent();

		/**
		 * The meta object literal for the '<em><b>Thickness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TOLERANCE_STUDY__THICKNESS = eINSTANCE.getToleranceStudy_Thickness();

		/**
		 * The meta object literal for the '<em><b>Air Gap</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TOLERANCE_STUDY__AIR_GAP = eINSTANCE.getToleranceStudy_AirGap();

		/**
		 * The meta object literal for the '<em><b>Etching</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TOLERANCE_STUDY__ETCHING = eINSTANCE.getToleranceStudy_Etching();

		/**
		 * The meta object literal for the '<em><b>Feed Position</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TOLERANCE_STUDY__FEED_POSITION = eINSTANCE.getToleranceStudy_FeedPosition();

		/**
		 * The meta object literal for the '<em><b>Distribution</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TOLERANCE_STUDY__DISTRIBUTION = eINSTANCE.getToleranceStudy_Distribution();

		/**
		 * The meta object literal for the '<em><b>Samples</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TOLERANCE_STUDY__SAMPLES = eINSTANCE.getToleranceStudy_Samples();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TOLERANCE_STUDY__SEED = eINSTANCE.getToleranceStudy_Seed();

		/**
		 * The meta object literal for the '<em><b>Direct</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TOLERANCE_STUDY__DIRECT = eINSTANCE.getToleranceStudy_Direct();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Array <em>Array</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Array
		 * @see org.patchbench.model.project.ProjectPackage#getArray()
		 * @generated
		 */
		public static final EClass ARRAY = eINSTANCE.getArray();

		/**
		 * The meta object literal for the '<em><b>Element</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ARRAY__ELEMENT = eINSTANCE.getArray_Element();

		/**
		 * The meta object literal for the '<em><b>Rotation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ARRAY__ROTATION = eINSTANCE.getArray_Rotation();

		/**
		 * The meta object literal for the '<em><b>Off</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ARRAY__OFF = eINSTANCE.getArray_Off();

		/**
		 * The meta object literal for the '<em><b>Coupling</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ARRAY__COUPLING = eINSTANCE.getArray_Coupling();

		/**
		 * The meta object literal for the '<em><b>Margin</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ARRAY__MARGIN = eINSTANCE.getArray_Margin();

		/**
		 * The meta object literal for the '<em><b>Lattice</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ARRAY__LATTICE = eINSTANCE.getArray_Lattice();

		/**
		 * The meta object literal for the '<em><b>Taper</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ARRAY__TAPER = eINSTANCE.getArray_Taper();

		/**
		 * The meta object literal for the '<em><b>Steering</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ARRAY__STEERING = eINSTANCE.getArray_Steering();

		/**
		 * The meta object literal for the '<em><b>Network</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ARRAY__NETWORK = eINSTANCE.getArray_Network();

		/**
		 * The meta object literal for the '<em><b>Port Pitch</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ARRAY__PORT_PITCH = eINSTANCE.getArray_PortPitch();

		/**
		 * The meta object literal for the '<em><b>Ground</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ARRAY__GROUND = eINSTANCE.getArray_Ground();

		/**
		 * The meta object literal for the '<em><b>Backing</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ARRAY__BACKING = eINSTANCE.getArray_Backing();

		/**
		 * The meta object literal for the '<em><b>Feed Through</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ARRAY__FEED_THROUGH = eINSTANCE.getArray_FeedThrough();

		/**
		 * The meta object literal for the '<em><b>Board</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ARRAY__BOARD = eINSTANCE.getArray_Board();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Lattice <em>Lattice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Lattice
		 * @see org.patchbench.model.project.ProjectPackage#getLattice()
		 * @generated
		 */
		public static final EClass LATTICE = eINSTANCE.getLattice();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.LinearLattice <em>Linear Lattice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.LinearLattice
		 * @see org.patchbench.model.project.ProjectPackage#getLinearLattice()
		 * @generated
		 */
		public static final EClass LINEAR_LATTICE = eINSTANCE.getLinearLattice();

		/**
		 * The meta object literal for the '<em><b>Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINEAR_LATTICE__COUNT = eINSTANCE.getLinearLattice_Count();

		/**
		 * The meta object literal for the '<em><b>Spacing</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINEAR_LATTICE__SPACING = eINSTANCE.getLinearLattice_Spacing();

		/**
		 * The meta object literal for the '<em><b>Axis</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINEAR_LATTICE__AXIS = eINSTANCE.getLinearLattice_Axis();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.GridLattice <em>Grid Lattice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.GridLattice
		 * @see org.patchbench.model.project.ProjectPackage#getGridLattice()
		 * @generated
		 */
		public static final EClass GRID_LATTICE = eINSTANCE.getGridLattice();

		/**
		 * The meta object literal for the '<em><b>Count X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute GRID_LATTICE__COUNT_X = eINSTANCE.getGridLattice_CountX();

		/**
		 * The meta object literal for the '<em><b>Count Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute GRID_LATTICE__COUNT_Y = eINSTANCE.getGridLattice_CountY();

		/**
		 * The meta object literal for the '<em><b>Spacing X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute GRID_LATTICE__SPACING_X = eINSTANCE.getGridLattice_SpacingX();

		/**
		 * The meta object literal for the '<em><b>Spacing Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute GRID_LATTICE__SPACING_Y = eINSTANCE.getGridLattice_SpacingY();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.RectangularLattice <em>Rectangular Lattice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.RectangularLattice
		 * @see org.patchbench.model.project.ProjectPackage#getRectangularLattice()
		 * @generated
		 */
		public static final EClass RECTANGULAR_LATTICE = eINSTANCE.getRectangularLattice();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.TriangularLattice <em>Triangular Lattice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.TriangularLattice
		 * @see org.patchbench.model.project.ProjectPackage#getTriangularLattice()
		 * @generated
		 */
		public static final EClass TRIANGULAR_LATTICE = eINSTANCE.getTriangularLattice();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.CircularLattice <em>Circular Lattice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.CircularLattice
		 * @see org.patchbench.model.project.ProjectPackage#getCircularLattice()
		 * @generated
		 */
		public static final EClass CIRCULAR_LATTICE = eINSTANCE.getCircularLattice();

		/**
		 * The meta object literal for the '<em><b>Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CIRCULAR_LATTICE__COUNT = eINSTANCE.getCircularLattice_Count();

		/**
		 * The meta object literal for the '<em><b>Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CIRCULAR_LATTICE__RADIUS = eINSTANCE.getCircularLattice_Radius();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.TableLattice <em>Table Lattice</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.TableLattice
		 * @see org.patchbench.model.project.ProjectPackage#getTableLattice()
		 * @generated
		 */
		public static final EClass TABLE_LATTICE = eINSTANCE.getTableLattice();

		/**
		 * The meta object literal for the '<em><b>Positions</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference TABLE_LATTICE__POSITIONS = eINSTANCE.getTableLattice_Positions();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Position <em>Position</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Position
		 * @see org.patchbench.model.project.ProjectPackage#getPosition()
		 * @generated
		 */
		public static final EClass POSITION = eINSTANCE.getPosition();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute POSITION__X = eINSTANCE.getPosition_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute POSITION__Y = eINSTANCE.getPosition_Y();

		/**
		 * The meta object literal for the '<em><b>Rotation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute POSITION__ROTATION = eINSTANCE.getPosition_Rotation();

		/**
		 * The meta object literal for the '<em><b>Amplitude</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute POSITION__AMPLITUDE = eINSTANCE.getPosition_Amplitude();

		/**
		 * The meta object literal for the '<em><b>Phase</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute POSITION__PHASE = eINSTANCE.getPosition_Phase();

		/**
		 * The meta object literal for the '<em><b>Design</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference POSITION__DESIGN = eINSTANCE.getPosition_Design();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Taper <em>Taper</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Taper
		 * @see org.patchbench.model.project.ProjectPackage#getTaper()
		 * @generated
		 */
		public static final EClass TAPER = eINSTANCE.getTaper();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.UniformTaper <em>Uniform Taper</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.UniformTaper
		 * @see org.patchbench.model.project.ProjectPackage#getUniformTaper()
		 * @generated
		 */
		public static final EClass UNIFORM_TAPER = eINSTANCE.getUniformTaper();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.ChebyshevTaper <em>Chebyshev Taper</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.ChebyshevTaper
		 * @see org.patchbench.model.project.ProjectPackage#getChebyshevTaper()
		 * @generated
		 */
		public static final EClass CHEBYSHEV_TAPER = eINSTANCE.getChebyshevTaper();

		/**
		 * The meta object literal for the '<em><b>Side Lobes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CHEBYSHEV_TAPER__SIDE_LOBES = eINSTANCE.getChebyshevTaper_SideLobes();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.TaylorTaper <em>Taylor Taper</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.TaylorTaper
		 * @see org.patchbench.model.project.ProjectPackage#getTaylorTaper()
		 * @generated
		 */
		public static final EClass TAYLOR_TAPER = eINSTANCE.getTaylorTaper();

		/**
		 * The meta object literal for the '<em><b>Side Lobes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TAYLOR_TAPER__SIDE_LOBES = eINSTANCE.getTaylorTaper_SideLobes();

		/**
		 * The meta object literal for the '<em><b>Nbar</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TAYLOR_TAPER__NBAR = eINSTANCE.getTaylorTaper_Nbar();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.CustomTaper <em>Custom Taper</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.CustomTaper
		 * @see org.patchbench.model.project.ProjectPackage#getCustomTaper()
		 * @generated
		 */
		public static final EClass CUSTOM_TAPER = eINSTANCE.getCustomTaper();

		/**
		 * The meta object literal for the '<em><b>Amplitudes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CUSTOM_TAPER__AMPLITUDES = eINSTANCE.getCustomTaper_Amplitudes();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Steering <em>Steering</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Steering
		 * @see org.patchbench.model.project.ProjectPackage#getSteering()
		 * @generated
		 */
		public static final EClass STEERING = eINSTANCE.getSteering();

		/**
		 * The meta object literal for the '<em><b>Theta</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STEERING__THETA = eINSTANCE.getSteering_Theta();

		/**
		 * The meta object literal for the '<em><b>Phi</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STEERING__PHI = eINSTANCE.getSteering_Phi();

		/**
		 * The meta object literal for the '<em><b>Bits</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STEERING__BITS = eINSTANCE.getSteering_Bits();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Network <em>Network</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Network
		 * @see org.patchbench.model.project.ProjectPackage#getNetwork()
		 * @generated
		 */
		public static final EClass NETWORK = eINSTANCE.getNetwork();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.SeparatePorts <em>Separate Ports</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.SeparatePorts
		 * @see org.patchbench.model.project.ProjectPackage#getSeparatePorts()
		 * @generated
		 */
		public static final EClass SEPARATE_PORTS = eINSTANCE.getSeparatePorts();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.PrintedNetwork <em>Printed Network</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.PrintedNetwork
		 * @see org.patchbench.model.project.ProjectPackage#getPrintedNetwork()
		 * @generated
		 */
		public static final EClass PRINTED_NETWORK = eINSTANCE.getPrintedNetwork();

		/**
		 * The meta object literal for the '<em><b>Finest</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PRINTED_NETWORK__FINEST = eINSTANCE.getPrintedNetwork_Finest();

		/**
		 * The meta object literal for the '<em><b>Matcher</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PRINTED_NETWORK__MATCHER = eINSTANCE.getPrintedNetwork_Matcher();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.CorporateNetwork <em>Corporate Network</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.CorporateNetwork
		 * @see org.patchbench.model.project.ProjectPackage#getCorporateNetwork()
		 * @generated
		 */
		public static final EClass CORPORATE_NETWORK = eINSTANCE.getCorporateNetwork();

		/**
		 * The meta object literal for the '<em><b>Wilkinson</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute CORPORATE_NETWORK__WILKINSON = eINSTANCE.getCorporateNetwork_Wilkinson();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.SeriesNetwork <em>Series Network</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.SeriesNetwork
		 * @see org.patchbench.model.project.ProjectPackage#getSeriesNetwork()
		 * @generated
		 */
		public static final EClass SERIES_NETWORK = eINSTANCE.getSeriesNetwork();

		/**
		 * The meta object literal for the '<em><b>Link Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SERIES_NETWORK__LINK_WIDTH = eINSTANCE.getSeriesNetwork_LinkWidth();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.CombNetwork <em>Comb Network</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.CombNetwork
		 * @see org.patchbench.model.project.ProjectPackage#getCombNetwork()
		 * @generated
		 */
		public static final EClass COMB_NETWORK = eINSTANCE.getCombNetwork();

		/**
		 * The meta object literal for the '<em><b>Link Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COMB_NETWORK__LINK_WIDTH = eINSTANCE.getCombNetwork_LinkWidth();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Matcher <em>Matcher</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Matcher
		 * @see org.patchbench.model.project.ProjectPackage#getMatcher()
		 * @generated
		 */
		public static final EClass MATCHER = eINSTANCE.getMatcher();

		/**
		 * The meta object literal for the '<em><b>Distance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MATCHER__DISTANCE = eINSTANCE.getMatcher_Distance();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MATCHER__WIDTH = eINSTANCE.getMatcher_Width();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MATCHER__LENGTH = eINSTANCE.getMatcher_Length();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Backing <em>Backing</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Backing
		 * @see org.patchbench.model.project.ProjectPackage#getBacking()
		 * @generated
		 */
		public static final EClass BACKING = eINSTANCE.getBacking();

		/**
		 * The meta object literal for the '<em><b>Substrate</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference BACKING__SUBSTRATE = eINSTANCE.getBacking_Substrate();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.FeedThrough <em>Feed Through</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.FeedThrough
		 * @see org.patchbench.model.project.ProjectPackage#getFeedThrough()
		 * @generated
		 */
		public static final EClass FEED_THROUGH = eINSTANCE.getFeedThrough();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FEED_THROUGH__DIAMETER = eINSTANCE.getFeedThrough_Diameter();

		/**
		 * The meta object literal for the '<em><b>Gap</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute FEED_THROUGH__GAP = eINSTANCE.getFeedThrough_Gap();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.ArrayBoard <em>Array Board</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.ArrayBoard
		 * @see org.patchbench.model.project.ProjectPackage#getArrayBoard()
		 * @generated
		 */
		public static final EClass ARRAY_BOARD = eINSTANCE.getArrayBoard();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ARRAY_BOARD__LENGTH = eINSTANCE.getArrayBoard_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ARRAY_BOARD__WIDTH = eINSTANCE.getArrayBoard_Width();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ARRAY_BOARD__X = eINSTANCE.getArrayBoard_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ARRAY_BOARD__Y = eINSTANCE.getArrayBoard_Y();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnLayout <em>Drawn Layout</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnLayout
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnLayout()
		 * @generated
		 */
		public static final EClass DRAWN_LAYOUT = eINSTANCE.getDrawnLayout();

		/**
		 * The meta object literal for the '<em><b>Etching</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_LAYOUT__ETCHING = eINSTANCE.getDrawnLayout_Etching();

		/**
		 * The meta object literal for the '<em><b>Layers</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DRAWN_LAYOUT__LAYERS = eINSTANCE.getDrawnLayout_Layers();

		/**
		 * The meta object literal for the '<em><b>Vias</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DRAWN_LAYOUT__VIAS = eINSTANCE.getDrawnLayout_Vias();

		/**
		 * The meta object literal for the '<em><b>Fences</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DRAWN_LAYOUT__FENCES = eINSTANCE.getDrawnLayout_Fences();

		/**
		 * The meta object literal for the '<em><b>Walls</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DRAWN_LAYOUT__WALLS = eINSTANCE.getDrawnLayout_Walls();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DRAWN_LAYOUT__PARTS = eINSTANCE.getDrawnLayout_Parts();

		/**
		 * The meta object literal for the '<em><b>Holes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DRAWN_LAYOUT__HOLES = eINSTANCE.getDrawnLayout_Holes();

		/**
		 * The meta object literal for the '<em><b>Ports</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DRAWN_LAYOUT__PORTS = eINSTANCE.getDrawnLayout_Ports();

		/**
		 * The meta object literal for the '<em><b>Board</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DRAWN_LAYOUT__BOARD = eINSTANCE.getDrawnLayout_Board();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.StackLayer <em>Stack Layer</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.StackLayer
		 * @see org.patchbench.model.project.ProjectPackage#getStackLayer()
		 * @generated
		 */
		public static final EClass STACK_LAYER = eINSTANCE.getStackLayer();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.CopperLayer <em>Copper Layer</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.CopperLayer
		 * @see org.patchbench.model.project.ProjectPackage#getCopperLayer()
		 * @generated
		 */
		public static final EClass COPPER_LAYER = eINSTANCE.getCopperLayer();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COPPER_LAYER__NAME = eINSTANCE.getCopperLayer_Name();

		/**
		 * The meta object literal for the '<em><b>Plane</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COPPER_LAYER__PLANE = eINSTANCE.getCopperLayer_Plane();

		/**
		 * The meta object literal for the '<em><b>Foil</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference COPPER_LAYER__FOIL = eINSTANCE.getCopperLayer_Foil();

		/**
		 * The meta object literal for the '<em><b>Shapes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference COPPER_LAYER__SHAPES = eINSTANCE.getCopperLayer_Shapes();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DielectricLayer <em>Dielectric Layer</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DielectricLayer
		 * @see org.patchbench.model.project.ProjectPackage#getDielectricLayer()
		 * @generated
		 */
		public static final EClass DIELECTRIC_LAYER = eINSTANCE.getDielectricLayer();

		/**
		 * The meta object literal for the '<em><b>Substrate</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DIELECTRIC_LAYER__SUBSTRATE = eINSTANCE.getDielectricLayer_Substrate();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DIELECTRIC_LAYER__LENGTH = eINSTANCE.getDielectricLayer_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DIELECTRIC_LAYER__WIDTH = eINSTANCE.getDielectricLayer_Width();

		/**
		 * The meta object literal for the '<em><b>Shapes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DIELECTRIC_LAYER__SHAPES = eINSTANCE.getDielectricLayer_Shapes();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.AirLayer <em>Air Layer</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.AirLayer
		 * @see org.patchbench.model.project.ProjectPackage#getAirLayer()
		 * @generated
		 */
		public static final EClass AIR_LAYER = eINSTANCE.getAirLayer();

		/**
		 * The meta object literal for the '<em><b>Thickness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute AIR_LAYER__THICKNESS = eINSTANCE.getAirLayer_Thickness();

		/**
		 * The meta object literal for the '<em><b>Permittivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute AIR_LAYER__PERMITTIVITY = eINSTANCE.getAirLayer_Permittivity();

		/**
		 * The meta object literal for the '<em><b>Loss Tangent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute AIR_LAYER__LOSS_TANGENT = eINSTANCE.getAirLayer_LossTangent();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.CoverLayer <em>Cover Layer</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.CoverLayer
		 * @see org.patchbench.model.project.ProjectPackage#getCoverLayer()
		 * @generated
		 */
		public static final EClass COVER_LAYER = eINSTANCE.getCoverLayer();

		/**
		 * The meta object literal for the '<em><b>Permittivity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COVER_LAYER__PERMITTIVITY = eINSTANCE.getCoverLayer_Permittivity();

		/**
		 * The meta object literal for the '<em><b>Loss Tangent</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COVER_LAYER__LOSS_TANGENT = eINSTANCE.getCoverLayer_LossTangent();

		/**
		 * The meta object literal for the '<em><b>Thickness</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute COVER_LAYER__THICKNESS = eINSTANCE.getCoverLayer_Thickness();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnShape <em>Drawn Shape</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnShape
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnShape()
		 * @generated
		 */
		public static final EClass DRAWN_SHAPE = eINSTANCE.getDrawnShape();

		/**
		 * The meta object literal for the '<em><b>Cut</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_SHAPE__CUT = eINSTANCE.getDrawnShape_Cut();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_SHAPE__X = eINSTANCE.getDrawnShape_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_SHAPE__Y = eINSTANCE.getDrawnShape_Y();

		/**
		 * The meta object literal for the '<em><b>Rotation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_SHAPE__ROTATION = eINSTANCE.getDrawnShape_Rotation();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnRectangle <em>Drawn Rectangle</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnRectangle
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnRectangle()
		 * @generated
		 */
		public static final EClass DRAWN_RECTANGLE = eINSTANCE.getDrawnRectangle();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_RECTANGLE__LENGTH = eINSTANCE.getDrawnRectangle_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_RECTANGLE__WIDTH = eINSTANCE.getDrawnRectangle_Width();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnCircle <em>Drawn Circle</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnCircle
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnCircle()
		 * @generated
		 */
		public static final EClass DRAWN_CIRCLE = eINSTANCE.getDrawnCircle();

		/**
		 * The meta object literal for the '<em><b>Radius</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_CIRCLE__RADIUS = eINSTANCE.getDrawnCircle_Radius();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnEllipse <em>Drawn Ellipse</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnEllipse
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnEllipse()
		 * @generated
		 */
		public static final EClass DRAWN_ELLIPSE = eINSTANCE.getDrawnEllipse();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_ELLIPSE__LENGTH = eINSTANCE.getDrawnEllipse_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_ELLIPSE__WIDTH = eINSTANCE.getDrawnEllipse_Width();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnPolygon <em>Drawn Polygon</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnPolygon
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnPolygon()
		 * @generated
		 */
		public static final EClass DRAWN_POLYGON = eINSTANCE.getDrawnPolygon();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DRAWN_POLYGON__POINTS = eINSTANCE.getDrawnPolygon_Points();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnPath <em>Drawn Path</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnPath
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnPath()
		 * @generated
		 */
		public static final EClass DRAWN_PATH = eINSTANCE.getDrawnPath();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PATH__WIDTH = eINSTANCE.getDrawnPath_Width();

		/**
		 * The meta object literal for the '<em><b>Mitre</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PATH__MITRE = eINSTANCE.getDrawnPath_Mitre();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DRAWN_PATH__POINTS = eINSTANCE.getDrawnPath_Points();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.ShapeGroup <em>Shape Group</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.ShapeGroup
		 * @see org.patchbench.model.project.ProjectPackage#getShapeGroup()
		 * @generated
		 */
		public static final EClass SHAPE_GROUP = eINSTANCE.getShapeGroup();

		/**
		 * The meta object literal for the '<em><b>Mirror</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SHAPE_GROUP__MIRROR = eINSTANCE.getShapeGroup_Mirror();

		/**
		 * The meta object literal for the '<em><b>Count</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SHAPE_GROUP__COUNT = eINSTANCE.getShapeGroup_Count();

		/**
		 * The meta object literal for the '<em><b>Step X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SHAPE_GROUP__STEP_X = eINSTANCE.getShapeGroup_StepX();

		/**
		 * The meta object literal for the '<em><b>Step Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SHAPE_GROUP__STEP_Y = eINSTANCE.getShapeGroup_StepY();

		/**
		 * The meta object literal for the '<em><b>Step Angle</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute SHAPE_GROUP__STEP_ANGLE = eINSTANCE.getShapeGroup_StepAngle();

		/**
		 * The meta object literal for the '<em><b>Shapes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference SHAPE_GROUP__SHAPES = eINSTANCE.getShapeGroup_Shapes();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnPoint <em>Drawn Point</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnPoint
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnPoint()
		 * @generated
		 */
		public static final EClass DRAWN_POINT = eINSTANCE.getDrawnPoint();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_POINT__X = eINSTANCE.getDrawnPoint_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_POINT__Y = eINSTANCE.getDrawnPoint_Y();

		/**
		 * The meta object literal for the '<em><b>Arc</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_POINT__ARC = eINSTANCE.getDrawnPoint_Arc();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnVia <em>Drawn Via</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnVia
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnVia()
		 * @generated
		 */
		public static final EClass DRAWN_VIA = eINSTANCE.getDrawnVia();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_VIA__X = eINSTANCE.getDrawnVia_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_VIA__Y = eINSTANCE.getDrawnVia_Y();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_VIA__DIAMETER = eINSTANCE.getDrawnVia_Diameter();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_VIA__FROM = eINSTANCE.getDrawnVia_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_VIA__TO = eINSTANCE.getDrawnVia_To();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.ViaFence <em>Via Fence</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.ViaFence
		 * @see org.patchbench.model.project.ProjectPackage#getViaFence()
		 * @generated
		 */
		public static final EClass VIA_FENCE = eINSTANCE.getViaFence();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VIA_FENCE__DIAMETER = eINSTANCE.getViaFence_Diameter();

		/**
		 * The meta object literal for the '<em><b>Pitch</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VIA_FENCE__PITCH = eINSTANCE.getViaFence_Pitch();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VIA_FENCE__FROM = eINSTANCE.getViaFence_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VIA_FENCE__TO = eINSTANCE.getViaFence_To();

		/**
		 * The meta object literal for the '<em><b>Closed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VIA_FENCE__CLOSED = eINSTANCE.getViaFence_Closed();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference VIA_FENCE__POINTS = eINSTANCE.getViaFence_Points();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnWall <em>Drawn Wall</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnWall
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnWall()
		 * @generated
		 */
		public static final EClass DRAWN_WALL = eINSTANCE.getDrawnWall();

		/**
		 * The meta object literal for the '<em><b>X1</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_WALL__X1 = eINSTANCE.getDrawnWall_X1();

		/**
		 * The meta object literal for the '<em><b>Y1</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_WALL__Y1 = eINSTANCE.getDrawnWall_Y1();

		/**
		 * The meta object literal for the '<em><b>X2</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_WALL__X2 = eINSTANCE.getDrawnWall_X2();

		/**
		 * The meta object literal for the '<em><b>Y2</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_WALL__Y2 = eINSTANCE.getDrawnWall_Y2();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_WALL__FROM = eINSTANCE.getDrawnWall_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_WALL__TO = eINSTANCE.getDrawnWall_To();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnPart <em>Drawn Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnPart
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnPart()
		 * @generated
		 */
		public static final EClass DRAWN_PART = eINSTANCE.getDrawnPart();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PART__NAME = eINSTANCE.getDrawnPart_Name();

		/**
		 * The meta object literal for the '<em><b>Layer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PART__LAYER = eINSTANCE.getDrawnPart_Layer();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PART__X = eINSTANCE.getDrawnPart_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PART__Y = eINSTANCE.getDrawnPart_Y();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PART__LENGTH = eINSTANCE.getDrawnPart_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PART__WIDTH = eINSTANCE.getDrawnPart_Width();

		/**
		 * The meta object literal for the '<em><b>Direction</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PART__DIRECTION = eINSTANCE.getDrawnPart_Direction();

		/**
		 * The meta object literal for the '<em><b>Resistance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PART__RESISTANCE = eINSTANCE.getDrawnPart_Resistance();

		/**
		 * The meta object literal for the '<em><b>Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PART__INDUCTANCE = eINSTANCE.getDrawnPart_Inductance();

		/**
		 * The meta object literal for the '<em><b>Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PART__CAPACITANCE = eINSTANCE.getDrawnPart_Capacitance();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.MountingHole <em>Mounting Hole</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.MountingHole
		 * @see org.patchbench.model.project.ProjectPackage#getMountingHole()
		 * @generated
		 */
		public static final EClass MOUNTING_HOLE = eINSTANCE.getMountingHole();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MOUNTING_HOLE__X = eINSTANCE.getMountingHole_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MOUNTING_HOLE__Y = eINSTANCE.getMountingHole_Y();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MOUNTING_HOLE__DIAMETER = eINSTANCE.getMountingHole_Diameter();

		/**
		 * The meta object literal for the '<em><b>Clearance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MOUNTING_HOLE__CLEARANCE = eINSTANCE.getMountingHole_Clearance();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnPort <em>Drawn Port</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnPort
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnPort()
		 * @generated
		 */
		public static final EClass DRAWN_PORT = eINSTANCE.getDrawnPort();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_PORT__NAME = eINSTANCE.getDrawnPort_Name();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.ProbePort <em>Probe Port</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.ProbePort
		 * @see org.patchbench.model.project.ProjectPackage#getProbePort()
		 * @generated
		 */
		public static final EClass PROBE_PORT = eINSTANCE.getProbePort();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROBE_PORT__X = eINSTANCE.getProbePort_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROBE_PORT__Y = eINSTANCE.getProbePort_Y();

		/**
		 * The meta object literal for the '<em><b>Diameter</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROBE_PORT__DIAMETER = eINSTANCE.getProbePort_Diameter();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROBE_PORT__FROM = eINSTANCE.getProbePort_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROBE_PORT__TO = eINSTANCE.getProbePort_To();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.LinePort <em>Line Port</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.LinePort
		 * @see org.patchbench.model.project.ProjectPackage#getLinePort()
		 * @generated
		 */
		public static final EClass LINE_PORT = eINSTANCE.getLinePort();

		/**
		 * The meta object literal for the '<em><b>Layer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINE_PORT__LAYER = eINSTANCE.getLinePort_Layer();

		/**
		 * The meta object literal for the '<em><b>Reference</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINE_PORT__REFERENCE = eINSTANCE.getLinePort_Reference();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINE_PORT__X = eINSTANCE.getLinePort_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINE_PORT__Y = eINSTANCE.getLinePort_Y();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINE_PORT__WIDTH = eINSTANCE.getLinePort_Width();

		/**
		 * The meta object literal for the '<em><b>Direction</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LINE_PORT__DIRECTION = eINSTANCE.getLinePort_Direction();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.GapPort <em>Gap Port</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.GapPort
		 * @see org.patchbench.model.project.ProjectPackage#getGapPort()
		 * @generated
		 */
		public static final EClass GAP_PORT = eINSTANCE.getGapPort();

		/**
		 * The meta object literal for the '<em><b>Layer</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute GAP_PORT__LAYER = eINSTANCE.getGapPort_Layer();

		/**
		 * The meta object literal for the '<em><b>X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute GAP_PORT__X = eINSTANCE.getGapPort_X();

		/**
		 * The meta object literal for the '<em><b>Y</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute GAP_PORT__Y = eINSTANCE.getGapPort_Y();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute GAP_PORT__LENGTH = eINSTANCE.getGapPort_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute GAP_PORT__WIDTH = eINSTANCE.getGapPort_Width();

		/**
		 * The meta object literal for the '<em><b>Direction</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute GAP_PORT__DIRECTION = eINSTANCE.getGapPort_Direction();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.DrawnBoard <em>Drawn Board</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.DrawnBoard
		 * @see org.patchbench.model.project.ProjectPackage#getDrawnBoard()
		 * @generated
		 */
		public static final EClass DRAWN_BOARD = eINSTANCE.getDrawnBoard();

		/**
		 * The meta object literal for the '<em><b>Length</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_BOARD__LENGTH = eINSTANCE.getDrawnBoard_Length();

		/**
		 * The meta object literal for the '<em><b>Width</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute DRAWN_BOARD__WIDTH = eINSTANCE.getDrawnBoard_Width();

		/**
		 * The meta object literal for the '<em><b>Shapes</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference DRAWN_BOARD__SHAPES = eINSTANCE.getDrawnBoard_Shapes();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.PortDrive <em>Port Drive</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.PortDrive
		 * @see org.patchbench.model.project.ProjectPackage#getPortDrive()
		 * @generated
		 */
		public static final EClass PORT_DRIVE = eINSTANCE.getPortDrive();

		/**
		 * The meta object literal for the '<em><b>Sources</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PORT_DRIVE__SOURCES = eINSTANCE.getPortDrive_Sources();

		/**
		 * The meta object literal for the '<em><b>Hybrid</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PORT_DRIVE__HYBRID = eINSTANCE.getPortDrive_Hybrid();

		/**
		 * The meta object literal for the '<em><b>Terminations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PORT_DRIVE__TERMINATIONS = eINSTANCE.getPortDrive_Terminations();

		/**
		 * The meta object literal for the '<em><b>Matching</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PORT_DRIVE__MATCHING = eINSTANCE.getPortDrive_Matching();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.RadarPorts <em>Radar Ports</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.RadarPorts
		 * @see org.patchbench.model.project.ProjectPackage#getRadarPorts()
		 * @generated
		 */
		public static final EClass RADAR_PORTS = eINSTANCE.getRadarPorts();

		/**
		 * The meta object literal for the '<em><b>Transmit</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RADAR_PORTS__TRANSMIT = eINSTANCE.getRadarPorts_Transmit();

		/**
		 * The meta object literal for the '<em><b>Receive</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RADAR_PORTS__RECEIVE = eINSTANCE.getRadarPorts_Receive();

		/**
		 * The meta object literal for the '<em><b>Field Of View</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RADAR_PORTS__FIELD_OF_VIEW = eINSTANCE.getRadarPorts_FieldOfView();

		/**
		 * The meta object literal for the '<em><b>Plane</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RADAR_PORTS__PLANE = eINSTANCE.getRadarPorts_Plane();

		/**
		 * The meta object literal for the '<em><b>Centres</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute RADAR_PORTS__CENTRES = eINSTANCE.getRadarPorts_Centres();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.PortSource <em>Port Source</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.PortSource
		 * @see org.patchbench.model.project.ProjectPackage#getPortSource()
		 * @generated
		 */
		public static final EClass PORT_SOURCE = eINSTANCE.getPortSource();

		/**
		 * The meta object literal for the '<em><b>Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PORT_SOURCE__PORT = eINSTANCE.getPortSource_Port();

		/**
		 * The meta object literal for the '<em><b>Amplitude</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PORT_SOURCE__AMPLITUDE = eINSTANCE.getPortSource_Amplitude();

		/**
		 * The meta object literal for the '<em><b>Phase</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PORT_SOURCE__PHASE = eINSTANCE.getPortSource_Phase();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.HybridCoupler <em>Hybrid Coupler</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.HybridCoupler
		 * @see org.patchbench.model.project.ProjectPackage#getHybridCoupler()
		 * @generated
		 */
		public static final EClass HYBRID_COUPLER = eINSTANCE.getHybridCoupler();

		/**
		 * The meta object literal for the '<em><b>First</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute HYBRID_COUPLER__FIRST = eINSTANCE.getHybridCoupler_First();

		/**
		 * The meta object literal for the '<em><b>Second</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute HYBRID_COUPLER__SECOND = eINSTANCE.getHybridCoupler_Second();

		/**
		 * The meta object literal for the '<em><b>Phase</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute HYBRID_COUPLER__PHASE = eINSTANCE.getHybridCoupler_Phase();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.PortTermination <em>Port Termination</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.PortTermination
		 * @see org.patchbench.model.project.ProjectPackage#getPortTermination()
		 * @generated
		 */
		public static final EClass PORT_TERMINATION = eINSTANCE.getPortTermination();

		/**
		 * The meta object literal for the '<em><b>Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PORT_TERMINATION__PORT = eINSTANCE.getPortTermination_Port();

		/**
		 * The meta object literal for the '<em><b>Open</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PORT_TERMINATION__OPEN = eINSTANCE.getPortTermination_Open();

		/**
		 * The meta object literal for the '<em><b>Resistance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PORT_TERMINATION__RESISTANCE = eINSTANCE.getPortTermination_Resistance();

		/**
		 * The meta object literal for the '<em><b>Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PORT_TERMINATION__INDUCTANCE = eINSTANCE.getPortTermination_Inductance();

		/**
		 * The meta object literal for the '<em><b>Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PORT_TERMINATION__CAPACITANCE = eINSTANCE.getPortTermination_Capacitance();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.MatchingNetwork <em>Matching Network</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.MatchingNetwork
		 * @see org.patchbench.model.project.ProjectPackage#getMatchingNetwork()
		 * @generated
		 */
		public static final EClass MATCHING_NETWORK = eINSTANCE.getMatchingNetwork();

		/**
		 * The meta object literal for the '<em><b>Port</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MATCHING_NETWORK__PORT = eINSTANCE.getMatchingNetwork_Port();

		/**
		 * The meta object literal for the '<em><b>Package</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MATCHING_NETWORK__PACKAGE = eINSTANCE.getMatchingNetwork_Package();

		/**
		 * The meta object literal for the '<em><b>Parts</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference MATCHING_NETWORK__PARTS = eINSTANCE.getMatchingNetwork_Parts();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.MatchingPart <em>Matching Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.MatchingPart
		 * @see org.patchbench.model.project.ProjectPackage#getMatchingPart()
		 * @generated
		 */
		public static final EClass MATCHING_PART = eINSTANCE.getMatchingPart();

		/**
		 * The meta object literal for the '<em><b>Resistance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MATCHING_PART__RESISTANCE = eINSTANCE.getMatchingPart_Resistance();

		/**
		 * The meta object literal for the '<em><b>Inductance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MATCHING_PART__INDUCTANCE = eINSTANCE.getMatchingPart_Inductance();

		/**
		 * The meta object literal for the '<em><b>Capacitance</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MATCHING_PART__CAPACITANCE = eINSTANCE.getMatchingPart_Capacitance();

		/**
		 * The meta object literal for the '<em><b>Q</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MATCHING_PART__Q = eINSTANCE.getMatchingPart_Q();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.SeriesPart <em>Series Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.SeriesPart
		 * @see org.patchbench.model.project.ProjectPackage#getSeriesPart()
		 * @generated
		 */
		public static final EClass SERIES_PART = eINSTANCE.getSeriesPart();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.ShuntPart <em>Shunt Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.ShuntPart
		 * @see org.patchbench.model.project.ProjectPackage#getShuntPart()
		 * @generated
		 */
		public static final EClass SHUNT_PART = eINSTANCE.getShuntPart();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.ChipPackage <em>Chip Package</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.ChipPackage
		 * @see org.patchbench.model.project.ProjectPackage#getChipPackage()
		 * @generated
		 */
		public static final EEnum CHIP_PACKAGE = eINSTANCE.getChipPackage();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Mirror <em>Mirror</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Mirror
		 * @see org.patchbench.model.project.ProjectPackage#getMirror()
		 * @generated
		 */
		public static final EEnum MIRROR = eINSTANCE.getMirror();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.SequentialRotation <em>Sequential Rotation</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.SequentialRotation
		 * @see org.patchbench.model.project.ProjectPackage#getSequentialRotation()
		 * @generated
		 */
		public static final EEnum SEQUENTIAL_ROTATION = eINSTANCE.getSequentialRotation();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.ArrayGround <em>Array Ground</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.ArrayGround
		 * @see org.patchbench.model.project.ProjectPackage#getArrayGround()
		 * @generated
		 */
		public static final EEnum ARRAY_GROUND = eINSTANCE.getArrayGround();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.RadarCentres <em>Radar Centres</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.RadarCentres
		 * @see org.patchbench.model.project.ProjectPackage#getRadarCentres()
		 * @generated
		 */
		public static final EEnum RADAR_CENTRES = eINSTANCE.getRadarCentres();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Axis <em>Axis</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Axis
		 * @see org.patchbench.model.project.ProjectPackage#getAxis()
		 * @generated
		 */
		public static final EEnum AXIS = eINSTANCE.getAxis();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Sense <em>Sense</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Sense
		 * @see org.patchbench.model.project.ProjectPackage#getSense()
		 * @generated
		 */
		public static final EEnum SENSE = eINSTANCE.getSense();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.StudySolver <em>Study Solver</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.StudySolver
		 * @see org.patchbench.model.project.ProjectPackage#getStudySolver()
		 * @generated
		 */
		public static final EEnum STUDY_SOLVER = eINSTANCE.getStudySolver();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.CutPlane <em>Cut Plane</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.CutPlane
		 * @see org.patchbench.model.project.ProjectPackage#getCutPlane()
		 * @generated
		 */
		public static final EEnum CUT_PLANE = eINSTANCE.getCutPlane();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Distribution <em>Distribution</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Distribution
		 * @see org.patchbench.model.project.ProjectPackage#getDistribution()
		 * @generated
		 */
		public static final EEnum DISTRIBUTION = eINSTANCE.getDistribution();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Conductor <em>Conductor</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Conductor
		 * @see org.patchbench.model.project.ProjectPackage#getConductor()
		 * @generated
		 */
		public static final EEnum CONDUCTOR = eINSTANCE.getConductor();

		/**
		 * The meta object literal for the '{@link org.patchbench.model.project.Finish <em>Finish</em>}' enum.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.model.project.Finish
		 * @see org.patchbench.model.project.ProjectPackage#getFinish()
		 * @generated
		 */
		public static final EEnum FINISH = eINSTANCE.getFinish();

		/**
		 * The meta object literal for the '<em>Length</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.core.quantity.Expression
		 * @see org.patchbench.model.project.ProjectPackage#getLength()
		 * @generated
		 */
		public static final EDataType LENGTH = eINSTANCE.getLength();

		/**
		 * The meta object literal for the '<em>Frequency</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.core.quantity.Expression
		 * @see org.patchbench.model.project.ProjectPackage#getFrequency()
		 * @generated
		 */
		public static final EDataType FREQUENCY = eINSTANCE.getFrequency();

		/**
		 * The meta object literal for the '<em>Impedance</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.core.quantity.Expression
		 * @see org.patchbench.model.project.ProjectPackage#getImpedance()
		 * @generated
		 */
		public static final EDataType IMPEDANCE = eINSTANCE.getImpedance();

		/**
		 * The meta object literal for the '<em>Inductance</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.core.quantity.Expression
		 * @see org.patchbench.model.project.ProjectPackage#getInductance()
		 * @generated
		 */
		public static final EDataType INDUCTANCE = eINSTANCE.getInductance();

		/**
		 * The meta object literal for the '<em>Capacitance</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.core.quantity.Expression
		 * @see org.patchbench.model.project.ProjectPackage#getCapacitance()
		 * @generated
		 */
		public static final EDataType CAPACITANCE = eINSTANCE.getCapacitance();

		/**
		 * The meta object literal for the '<em>Conductivity</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.core.quantity.Expression
		 * @see org.patchbench.model.project.ProjectPackage#getConductivity()
		 * @generated
		 */
		public static final EDataType CONDUCTIVITY = eINSTANCE.getConductivity();

		/**
		 * The meta object literal for the '<em>Ratio</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.core.quantity.Expression
		 * @see org.patchbench.model.project.ProjectPackage#getRatio()
		 * @generated
		 */
		public static final EDataType RATIO = eINSTANCE.getRatio();

		/**
		 * The meta object literal for the '<em>Count</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.core.quantity.Expression
		 * @see org.patchbench.model.project.ProjectPackage#getCount()
		 * @generated
		 */
		public static final EDataType COUNT = eINSTANCE.getCount();

		/**
		 * The meta object literal for the '<em>Angle</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.core.quantity.Expression
		 * @see org.patchbench.model.project.ProjectPackage#getAngle()
		 * @generated
		 */
		public static final EDataType ANGLE = eINSTANCE.getAngle();

		/**
		 * The meta object literal for the '<em>Level</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.core.quantity.Expression
		 * @see org.patchbench.model.project.ProjectPackage#getLevel()
		 * @generated
		 */
		public static final EDataType LEVEL = eINSTANCE.getLevel();

		/**
		 * The meta object literal for the '<em>Value</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.patchbench.core.quantity.Expression
		 * @see org.patchbench.model.project.ProjectPackage#getValue()
		 * @generated
		 */
		public static final EDataType VALUE = eINSTANCE.getValue();

	}

} //ProjectPackage
