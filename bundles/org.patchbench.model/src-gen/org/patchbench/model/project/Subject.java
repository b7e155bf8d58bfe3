/**
 */
package org.patchbench.model.project;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.patchbench.core.quantity.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Subject</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Anything that is solved: an antenna, an array or a layout.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.Subject#getName <em>Name</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getOperatingFrequency <em>Operating Frequency</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getReference <em>Reference</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getNotes <em>Notes</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getVariables <em>Variables</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getSweep <em>Sweep</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getDrive <em>Drive</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getRadar <em>Radar</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getMeasurements <em>Measurements</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getPatterns <em>Patterns</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#isCompared <em>Compared</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getRequirements <em>Requirements</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getParameterSweep <em>Parameter Sweep</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getOptimiser <em>Optimiser</em>}</li>
 *   <li>{@link org.patchbench.model.project.Subject#getTolerance <em>Tolerance</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getSubject()
 * @model kind="class" abstract="true"
 *        annotation="urn:patchbench:field label='Subject'"
 * @generated
 */
public abstract class Subject extends Element {
	/**
	 * The default value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected static final String NAME_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getName() <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getName()
	 * @generated
	 * @ordered
	 */
	protected String name = NAME_EDEFAULT;

	/**
	 * The default value of the '{@link #getOperatingFrequency() <em>Operating Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOperatingFrequency()
	 * @generated
	 * @ordered
	 */
	protected static final Expression OPERATING_FREQUENCY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getOperatingFrequency() <em>Operating Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOperatingFrequency()
	 * @generated
	 * @ordered
	 */
	protected Expression operatingFrequency = OPERATING_FREQUENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getReference() <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReference()
	 * @generated
	 * @ordered
	 */
	protected static final Expression REFERENCE_EDEFAULT = (Expression)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getImpedance(), "50 ohm");

	/**
	 * The cached value of the '{@link #getReference() <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getReference()
	 * @generated
	 * @ordered
	 */
	protected Expression reference = REFERENCE_EDEFAULT;

	/**
	 * This is true if the Reference attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean referenceESet;

	/**
	 * The default value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected static final String NOTES_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getNotes() <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getNotes()
	 * @generated
	 * @ordered
	 */
	protected String notes = NOTES_EDEFAULT;

	/**
	 * The cached value of the '{@link #getVariables() <em>Variables</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getVariables()
	 * @generated
	 * @ordered
	 */
	protected EList<Variable> variables;

	/**
	 * The cached value of the '{@link #getSweep() <em>Sweep</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSweep()
	 * @generated
	 * @ordered
	 */
	protected Sweep sweep;

	/**
	 * The cached value of the '{@link #getDrive() <em>Drive</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDrive()
	 * @generated
	 * @ordered
	 */
	protected PortDrive drive;

	/**
	 * The cached value of the '{@link #getRadar() <em>Radar</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRadar()
	 * @generated
	 * @ordered
	 */
	protected RadarPorts radar;

	/**
	 * The cached value of the '{@link #getMeasurements() <em>Measurements</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getMeasurements()
	 * @generated
	 * @ordered
	 */
	protected EList<MeasuredBoard> measurements;

	/**
	 * The cached value of the '{@link #getPatterns() <em>Patterns</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPatterns()
	 * @generated
	 * @ordered
	 */
	protected EList<PatternRecord> patterns;

	/**
	 * The default value of the '{@link #isCompared() <em>Compared</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCompared()
	 * @generated
	 * @ordered
	 */
	protected static final boolean COMPARED_EDEFAULT = true;

	/**
	 * The cached value of the '{@link #isCompared() <em>Compared</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isCompared()
	 * @generated
	 * @ordered
	 */
	protected boolean compared = COMPARED_EDEFAULT;

	/**
	 * This is true if the Compared attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean comparedESet;

	/**
	 * The cached value of the '{@link #getRequirements() <em>Requirements</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getRequirements()
	 * @generated
	 * @ordered
	 */
	protected RequirementSet requirements;

	/**
	 * The cached value of the '{@link #getParameterSweep() <em>Parameter Sweep</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getParameterSweep()
	 * @generated
	 * @ordered
	 */
	protected SweepStudy parameterSweep;

	/**
	 * The cached value of the '{@link #getOptimiser() <em>Optimiser</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getOptimiser()
	 * @generated
	 * @ordered
	 */
	protected OptimiserStudy optimiser;

	/**
	 * The cached value of the '{@link #getTolerance() <em>Tolerance</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTolerance()
	 * @generated
	 * @ordered
	 */
	protected ToleranceStudy tolerance;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Subject() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.SUBJECT;
	}

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Shown in results and plots.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Name()
	 * @model required="true"
	 *        annotation="urn:patchbench:field label='Name'"
	 * @generated
	 */
	public String getName() {
		return name;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Subject#getName <em>Name</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newName the new value of the '<em>Name</em>' attribute.
	 * @see #getName()
	 * @generated
	 */
	public void setName(String newName) {
		String oldName = name;
		name = newName;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__NAME, oldName, name));
	}

	/**
	 * Returns the value of the '<em><b>Operating Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the antenna is designed for. Figures and patterns are taken at it. If it is empty, the middle of the required band is used, or else the match. An array needs one: its phases and lines are made for it.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Operating Frequency</em>' attribute.
	 * @see #setOperatingFrequency(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_OperatingFrequency()
	 * @model dataType="org.patchbench.model.project.Frequency"
	 *        annotation="urn:patchbench:field label='Operating frequency' attribute='frequency'"
	 * @generated
	 */
	public Expression getOperatingFrequency() {
		return operatingFrequency;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Subject#getOperatingFrequency <em>Operating Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newOperatingFrequency the new value of the '<em>Operating Frequency</em>' attribute.
	 * @see #getOperatingFrequency()
	 * @generated
	 */
	public void setOperatingFrequency(Expression newOperatingFrequency) {
		Expression oldOperatingFrequency = operatingFrequency;
		operatingFrequency = newOperatingFrequency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__OPERATING_FREQUENCY, oldOperatingFrequency, operatingFrequency));
	}

	/**
	 * Returns the value of the '<em><b>Reference</b></em>' attribute.
	 * The default value is <code>"50 ohm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The impedance of the port, against which S11 is taken.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference</em>' attribute.
	 * @see #isSetReference()
	 * @see #unsetReference()
	 * @see #setReference(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Reference()
	 * @model default="50 ohm" unsettable="true" dataType="org.patchbench.model.project.Impedance"
	 *        annotation="urn:patchbench:field label='Reference impedance'"
	 * @generated
	 */
	public Expression getReference() {
		return reference;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Subject#getReference <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newReference the new value of the '<em>Reference</em>' attribute.
	 * @see #isSetReference()
	 * @see #unsetReference()
	 * @see #getReference()
	 * @generated
	 */
	public void setReference(Expression newReference) {
		Expression oldReference = reference;
		reference = newReference;
		boolean oldReferenceESet = referenceESet;
		referenceESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__REFERENCE, oldReference, reference, !oldReferenceESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.Subject#getReference <em>Reference</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetReference()
	 * @see #getReference()
	 * @see #setReference(Expression)
	 * @generated
	 */
	public void unsetReference() {
		Expression oldReference = reference;
		boolean oldReferenceESet = referenceESet;
		reference = REFERENCE_EDEFAULT;
		referenceESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.SUBJECT__REFERENCE, oldReference, REFERENCE_EDEFAULT, oldReferenceESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.Subject#getReference <em>Reference</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Reference</em>' attribute is set.
	 * @see #unsetReference()
	 * @see #getReference()
	 * @see #setReference(Expression)
	 * @generated
	 */
	public boolean isSetReference() {
		return referenceESet;
	}

	/**
	 * Returns the value of the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Free text about the design.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Notes</em>' attribute.
	 * @see #setNotes(String)
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Notes()
	 * @model annotation="urn:patchbench:field label='Notes' element='notes'"
	 * @generated
	 */
	public String getNotes() {
		return notes;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Subject#getNotes <em>Notes</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newNotes the new value of the '<em>Notes</em>' attribute.
	 * @see #getNotes()
	 * @generated
	 */
	public void setNotes(String newNotes) {
		String oldNotes = notes;
		notes = newNotes;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__NOTES, oldNotes, notes));
	}

	/**
	 * Returns the value of the '<em><b>Variables</b></em>' containment reference list.
	 * The list contents are of type {@link org.patchbench.model.project.Variable}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Named values for this design alone.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Variables</em>' containment reference list.
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Variables()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Variables' element='variable' form='false'"
	 * @generated
	 */
	public EList<Variable> getVariables() {
		if (variables == null) {
			variables = new EObjectContainmentEList<Variable>(Variable.class, this, ProjectPackage.SUBJECT__VARIABLES);
		}
		return variables;
	}

	/**
	 * Returns the value of the '<em><b>Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The frequencies to analyse. Without it they are chosen round the operating mode and frequency.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Sweep</em>' containment reference.
	 * @see #setSweep(Sweep)
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Sweep()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Sweep'"
	 * @generated
	 */
	public Sweep getSweep() {
		return sweep;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetSweep(Sweep newSweep, NotificationChain msgs) {
		Sweep oldSweep = sweep;
		sweep = newSweep;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__SWEEP, oldSweep, newSweep);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Subject#getSweep <em>Sweep</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newSweep the new value of the '<em>Sweep</em>' containment reference.
	 * @see #getSweep()
	 * @generated
	 */
	public void setSweep(Sweep newSweep) {
		if (newSweep != sweep) {
			NotificationChain msgs = null;
			if (sweep != null)
				msgs = sweep.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__SWEEP, null, msgs);
			if (newSweep != null)
				msgs = newSweep.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__SWEEP, null, msgs);
			msgs = basicSetSweep(newSweep, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__SWEEP, newSweep, newSweep));
	}

	/**
	 * Returns the value of the '<em><b>Drive</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * How the ports are fed and terminated. Changing it solves nothing again.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Drive</em>' containment reference.
	 * @see #setDrive(PortDrive)
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Drive()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Drive' form='false'"
	 * @generated
	 */
	public PortDrive getDrive() {
		return drive;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetDrive(PortDrive newDrive, NotificationChain msgs) {
		PortDrive oldDrive = drive;
		drive = newDrive;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__DRIVE, oldDrive, newDrive);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Subject#getDrive <em>Drive</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newDrive the new value of the '<em>Drive</em>' containment reference.
	 * @see #getDrive()
	 * @generated
	 */
	public void setDrive(PortDrive newDrive) {
		if (newDrive != drive) {
			NotificationChain msgs = null;
			if (drive != null)
				msgs = drive.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__DRIVE, null, msgs);
			if (newDrive != null)
				msgs = newDrive.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__DRIVE, null, msgs);
			msgs = basicSetDrive(newDrive, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__DRIVE, newDrive, newDrive));
	}

	/**
	 * Returns the value of the '<em><b>Radar</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Says which ports transmit and which receive, to show the virtual array and its errors. Changing it solves nothing again.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Radar</em>' containment reference.
	 * @see #setRadar(RadarPorts)
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Radar()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Radar'"
	 * @generated
	 */
	public RadarPorts getRadar() {
		return radar;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRadar(RadarPorts newRadar, NotificationChain msgs) {
		RadarPorts oldRadar = radar;
		radar = newRadar;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__RADAR, oldRadar, newRadar);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Subject#getRadar <em>Radar</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRadar the new value of the '<em>Radar</em>' containment reference.
	 * @see #getRadar()
	 * @generated
	 */
	public void setRadar(RadarPorts newRadar) {
		if (newRadar != radar) {
			NotificationChain msgs = null;
			if (radar != null)
				msgs = radar.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__RADAR, null, msgs);
			if (newRadar != null)
				msgs = newRadar.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__RADAR, null, msgs);
			msgs = basicSetRadar(newRadar, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__RADAR, newRadar, newRadar));
	}

	/**
	 * Returns the value of the '<em><b>Measurements</b></em>' containment reference list.
	 * The list contents are of type {@link org.patchbench.model.project.MeasuredBoard}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Boards of this antenna that were built and measured.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Measurements</em>' containment reference list.
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Measurements()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Measurements' element='measurement' form='false'"
	 * @generated
	 */
	public EList<MeasuredBoard> getMeasurements() {
		if (measurements == null) {
			measurements = new EObjectContainmentEList<MeasuredBoard>(MeasuredBoard.class, this, ProjectPackage.SUBJECT__MEASUREMENTS);
		}
		return measurements;
	}

	/**
	 * Returns the value of the '<em><b>Patterns</b></em>' containment reference list.
	 * The list contents are of type {@link org.patchbench.model.project.PatternRecord}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Radiation patterns that were measured on this antenna.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Patterns</em>' containment reference list.
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Patterns()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Measured patterns' element='measuredPattern' form='false'"
	 * @generated
	 */
	public EList<PatternRecord> getPatterns() {
		if (patterns == null) {
			patterns = new EObjectContainmentEList<PatternRecord>(PatternRecord.class, this, ProjectPackage.SUBJECT__PATTERNS);
		}
		return patterns;
	}

	/**
	 * Returns the value of the '<em><b>Compared</b></em>' attribute.
	 * The default value is <code>"true"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Whether the comparison of the antennas includes this one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Compared</em>' attribute.
	 * @see #isSetCompared()
	 * @see #unsetCompared()
	 * @see #setCompared(boolean)
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Compared()
	 * @model default="true" unsettable="true"
	 *        annotation="urn:patchbench:field label='Compared' form='false'"
	 * @generated
	 */
	public boolean isCompared() {
		return compared;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Subject#isCompared <em>Compared</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newCompared the new value of the '<em>Compared</em>' attribute.
	 * @see #isSetCompared()
	 * @see #unsetCompared()
	 * @see #isCompared()
	 * @generated
	 */
	public void setCompared(boolean newCompared) {
		boolean oldCompared = compared;
		compared = newCompared;
		boolean oldComparedESet = comparedESet;
		comparedESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__COMPARED, oldCompared, compared, !oldComparedESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.Subject#isCompared <em>Compared</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetCompared()
	 * @see #isCompared()
	 * @see #setCompared(boolean)
	 * @generated
	 */
	public void unsetCompared() {
		boolean oldCompared = compared;
		boolean oldComparedESet = comparedESet;
		compared = COMPARED_EDEFAULT;
		comparedESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.SUBJECT__COMPARED, oldCompared, COMPARED_EDEFAULT, oldComparedESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.Subject#isCompared <em>Compared</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Compared</em>' attribute is set.
	 * @see #unsetCompared()
	 * @see #isCompared()
	 * @see #setCompared(boolean)
	 * @generated
	 */
	public boolean isSetCompared() {
		return comparedESet;
	}

	/**
	 * Returns the value of the '<em><b>Requirements</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * What the antenna must do.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Requirements</em>' containment reference.
	 * @see #setRequirements(RequirementSet)
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Requirements()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Requirements' form='false'"
	 * @generated
	 */
	public RequirementSet getRequirements() {
		return requirements;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetRequirements(RequirementSet newRequirements, NotificationChain msgs) {
		RequirementSet oldRequirements = requirements;
		requirements = newRequirements;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__REQUIREMENTS, oldRequirements, newRequirements);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Subject#getRequirements <em>Requirements</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRequirements the new value of the '<em>Requirements</em>' containment reference.
	 * @see #getRequirements()
	 * @generated
	 */
	public void setRequirements(RequirementSet newRequirements) {
		if (newRequirements != requirements) {
			NotificationChain msgs = null;
			if (requirements != null)
				msgs = requirements.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__REQUIREMENTS, null, msgs);
			if (newRequirements != null)
				msgs = newRequirements.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__REQUIREMENTS, null, msgs);
			msgs = basicSetRequirements(newRequirements, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__REQUIREMENTS, newRequirements, newRequirements));
	}

	/**
	 * Returns the value of the '<em><b>Parameter Sweep</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Solves the antenna over one or two of its parameters.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Parameter Sweep</em>' containment reference.
	 * @see #setParameterSweep(SweepStudy)
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_ParameterSweep()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Parameter sweep' form='false'"
	 * @generated
	 */
	public SweepStudy getParameterSweep() {
		return parameterSweep;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetParameterSweep(SweepStudy newParameterSweep, NotificationChain msgs) {
		SweepStudy oldParameterSweep = parameterSweep;
		parameterSweep = newParameterSweep;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__PARAMETER_SWEEP, oldParameterSweep, newParameterSweep);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Subject#getParameterSweep <em>Parameter Sweep</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newParameterSweep the new value of the '<em>Parameter Sweep</em>' containment reference.
	 * @see #getParameterSweep()
	 * @generated
	 */
	public void setParameterSweep(SweepStudy newParameterSweep) {
		if (newParameterSweep != parameterSweep) {
			NotificationChain msgs = null;
			if (parameterSweep != null)
				msgs = parameterSweep.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__PARAMETER_SWEEP, null, msgs);
			if (newParameterSweep != null)
				msgs = newParameterSweep.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__PARAMETER_SWEEP, null, msgs);
			msgs = basicSetParameterSweep(newParameterSweep, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__PARAMETER_SWEEP, newParameterSweep, newParameterSweep));
	}

	/**
	 * Returns the value of the '<em><b>Optimiser</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Searches for the dimensions that meet the requirements best.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Optimiser</em>' containment reference.
	 * @see #setOptimiser(OptimiserStudy)
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Optimiser()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Optimiser' form='false'"
	 * @generated
	 */
	public OptimiserStudy getOptimiser() {
		return optimiser;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetOptimiser(OptimiserStudy newOptimiser, NotificationChain msgs) {
		OptimiserStudy oldOptimiser = optimiser;
		optimiser = newOptimiser;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__OPTIMISER, oldOptimiser, newOptimiser);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Subject#getOptimiser <em>Optimiser</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newOptimiser the new value of the '<em>Optimiser</em>' containment reference.
	 * @see #getOptimiser()
	 * @generated
	 */
	public void setOptimiser(OptimiserStudy newOptimiser) {
		if (newOptimiser != optimiser) {
			NotificationChain msgs = null;
			if (optimiser != null)
				msgs = optimiser.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__OPTIMISER, null, msgs);
			if (newOptimiser != null)
				msgs = newOptimiser.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__OPTIMISER, null, msgs);
			msgs = basicSetOptimiser(newOptimiser, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__OPTIMISER, newOptimiser, newOptimiser));
	}

	/**
	 * Returns the value of the '<em><b>Tolerance</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Finds the share of manufactured boards that meet the requirements.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Tolerance</em>' containment reference.
	 * @see #setTolerance(ToleranceStudy)
	 * @see org.patchbench.model.project.ProjectPackage#getSubject_Tolerance()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Tolerance' form='false'"
	 * @generated
	 */
	public ToleranceStudy getTolerance() {
		return tolerance;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetTolerance(ToleranceStudy newTolerance, NotificationChain msgs) {
		ToleranceStudy oldTolerance = tolerance;
		tolerance = newTolerance;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__TOLERANCE, oldTolerance, newTolerance);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.Subject#getTolerance <em>Tolerance</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newTolerance the new value of the '<em>Tolerance</em>' containment reference.
	 * @see #getTolerance()
	 * @generated
	 */
	public void setTolerance(ToleranceStudy newTolerance) {
		if (newTolerance != tolerance) {
			NotificationChain msgs = null;
			if (tolerance != null)
				msgs = tolerance.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__TOLERANCE, null, msgs);
			if (newTolerance != null)
				msgs = newTolerance.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.SUBJECT__TOLERANCE, null, msgs);
			msgs = basicSetTolerance(newTolerance, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.SUBJECT__TOLERANCE, newTolerance, newTolerance));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProjectPackage.SUBJECT__VARIABLES:
				return ((InternalEList<?>)getVariables()).basicRemove(otherEnd, msgs);
			case ProjectPackage.SUBJECT__SWEEP:
				return basicSetSweep(null, msgs);
			case ProjectPackage.SUBJECT__DRIVE:
				return basicSetDrive(null, msgs);
			case ProjectPackage.SUBJECT__RADAR:
				return basicSetRadar(null, msgs);
			case ProjectPackage.SUBJECT__MEASUREMENTS:
				return ((InternalEList<?>)getMeasurements()).basicRemove(otherEnd, msgs);
			case ProjectPackage.SUBJECT__PATTERNS:
				return ((InternalEList<?>)getPatterns()).basicRemove(otherEnd, msgs);
			case ProjectPackage.SUBJECT__REQUIREMENTS:
				return basicSetRequirements(null, msgs);
			case ProjectPackage.SUBJECT__PARAMETER_SWEEP:
				return basicSetParameterSweep(null, msgs);
			case ProjectPackage.SUBJECT__OPTIMISER:
				return basicSetOptimiser(null, msgs);
			case ProjectPackage.SUBJECT__TOLERANCE:
				return basicSetTolerance(null, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType) {
		switch (featureID) {
			case ProjectPackage.SUBJECT__NAME:
				return getName();
			case ProjectPackage.SUBJECT__OPERATING_FREQUENCY:
				return getOperatingFrequency();
			case ProjectPackage.SUBJECT__REFERENCE:
				return getReference();
			case ProjectPackage.SUBJECT__NOTES:
				return getNotes();
			case ProjectPackage.SUBJECT__VARIABLES:
				return getVariables();
			case ProjectPackage.SUBJECT__SWEEP:
				return getSweep();
			case ProjectPackage.SUBJECT__DRIVE:
				return getDrive();
			case ProjectPackage.SUBJECT__RADAR:
				return getRadar();
			case ProjectPackage.SUBJECT__MEASUREMENTS:
				return getMeasurements();
			case ProjectPackage.SUBJECT__PATTERNS:
				return getPatterns();
			case ProjectPackage.SUBJECT__COMPARED:
				return isCompared();
			case ProjectPackage.SUBJECT__REQUIREMENTS:
				return getRequirements();
			case ProjectPackage.SUBJECT__PARAMETER_SWEEP:
				return getParameterSweep();
			case ProjectPackage.SUBJECT__OPTIMISER:
				return getOptimiser();
			case ProjectPackage.SUBJECT__TOLERANCE:
				return getTolerance();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ProjectPackage.SUBJECT__NAME:
				setName((String)newValue);
				return;
			case ProjectPackage.SUBJECT__OPERATING_FREQUENCY:
				setOperatingFrequency((Expression)newValue);
				return;
			case ProjectPackage.SUBJECT__REFERENCE:
				setReference((Expression)newValue);
				return;
			case ProjectPackage.SUBJECT__NOTES:
				setNotes((String)newValue);
				return;
			case ProjectPackage.SUBJECT__VARIABLES:
				getVariables().clear();
				getVariables().addAll((Collection<? extends Variable>)newValue);
				return;
			case ProjectPackage.SUBJECT__SWEEP:
				setSweep((Sweep)newValue);
				return;
			case ProjectPackage.SUBJECT__DRIVE:
				setDrive((PortDrive)newValue);
				return;
			case ProjectPackage.SUBJECT__RADAR:
				setRadar((RadarPorts)newValue);
				return;
			case ProjectPackage.SUBJECT__MEASUREMENTS:
				getMeasurements().clear();
				getMeasurements().addAll((Collection<? extends MeasuredBoard>)newValue);
				return;
			case ProjectPackage.SUBJECT__PATTERNS:
				getPatterns().clear();
				getPatterns().addAll((Collection<? extends PatternRecord>)newValue);
				return;
			case ProjectPackage.SUBJECT__COMPARED:
				setCompared((Boolean)newValue);
				return;
			case ProjectPackage.SUBJECT__REQUIREMENTS:
				setRequirements((RequirementSet)newValue);
				return;
			case ProjectPackage.SUBJECT__PARAMETER_SWEEP:
				setParameterSweep((SweepStudy)newValue);
				return;
			case ProjectPackage.SUBJECT__OPTIMISER:
				setOptimiser((OptimiserStudy)newValue);
				return;
			case ProjectPackage.SUBJECT__TOLERANCE:
				setTolerance((ToleranceStudy)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID) {
		switch (featureID) {
			case ProjectPackage.SUBJECT__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ProjectPackage.SUBJECT__OPERATING_FREQUENCY:
				setOperatingFrequency(OPERATING_FREQUENCY_EDEFAULT);
				return;
			case ProjectPackage.SUBJECT__REFERENCE:
				unsetReference();
				return;
			case ProjectPackage.SUBJECT__NOTES:
				setNotes(NOTES_EDEFAULT);
				return;
			case ProjectPackage.SUBJECT__VARIABLES:
				getVariables().clear();
				return;
			case ProjectPackage.SUBJECT__SWEEP:
				setSweep((Sweep)null);
				return;
			case ProjectPackage.SUBJECT__DRIVE:
				setDrive((PortDrive)null);
				return;
			case ProjectPackage.SUBJECT__RADAR:
				setRadar((RadarPorts)null);
				return;
			case ProjectPackage.SUBJECT__MEASUREMENTS:
				getMeasurements().clear();
				return;
			case ProjectPackage.SUBJECT__PATTERNS:
				getPatterns().clear();
				return;
			case ProjectPackage.SUBJECT__COMPARED:
				unsetCompared();
				return;
			case ProjectPackage.SUBJECT__REQUIREMENTS:
				setRequirements((RequirementSet)null);
				return;
			case ProjectPackage.SUBJECT__PARAMETER_SWEEP:
				setParameterSweep((SweepStudy)null);
				return;
			case ProjectPackage.SUBJECT__OPTIMISER:
				setOptimiser((OptimiserStudy)null);
				return;
			case ProjectPackage.SUBJECT__TOLERANCE:
				setTolerance((ToleranceStudy)null);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID) {
		switch (featureID) {
			case ProjectPackage.SUBJECT__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ProjectPackage.SUBJECT__OPERATING_FREQUENCY:
				return OPERATING_FREQUENCY_EDEFAULT == null ? operatingFrequency != null : !OPERATING_FREQUENCY_EDEFAULT.equals(operatingFrequency);
			case ProjectPackage.SUBJECT__REFERENCE:
				return isSetReference();
			case ProjectPackage.SUBJECT__NOTES:
				return NOTES_EDEFAULT == null ? notes != null : !NOTES_EDEFAULT.equals(notes);
			case ProjectPackage.SUBJECT__VARIABLES:
				return variables != null && !variables.isEmpty();
			case ProjectPackage.SUBJECT__SWEEP:
				return sweep != null;
			case ProjectPackage.SUBJECT__DRIVE:
				return drive != null;
			case ProjectPackage.SUBJECT__RADAR:
				return radar != null;
			case ProjectPackage.SUBJECT__MEASUREMENTS:
				return measurements != null && !measurements.isEmpty();
			case ProjectPackage.SUBJECT__PATTERNS:
				return patterns != null && !patterns.isEmpty();
			case ProjectPackage.SUBJECT__COMPARED:
				return isSetCompared();
			case ProjectPackage.SUBJECT__REQUIREMENTS:
				return requirements != null;
			case ProjectPackage.SUBJECT__PARAMETER_SWEEP:
				return parameterSweep != null;
			case ProjectPackage.SUBJECT__OPTIMISER:
				return optimiser != null;
			case ProjectPackage.SUBJECT__TOLERANCE:
				return tolerance != null;
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString() {
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (name: ");
		result.append(name);
		result.append(", operatingFrequency: ");
		result.append(operatingFrequency);
		result.append(", reference: ");
		if (referenceESet) result.append(reference); else result.append("<unset>");
		result.append(", notes: ");
		result.append(notes);
		result.append(", compared: ");
		if (comparedESet) result.append(compared); else result.append("<unset>");
		result.append(')');
		return result.toString();
	}

} // Subject
