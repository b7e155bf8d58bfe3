/**
 */
package org.patchbench.model.project;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.patchbench.core.quantity.Expression;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Measured Board</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The reflection that was measured on one board, with the design from which that board was made.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.MeasuredBoard#getName <em>Name</em>}</li>
 *   <li>{@link org.patchbench.model.project.MeasuredBoard#getLot <em>Lot</em>}</li>
 *   <li>{@link org.patchbench.model.project.MeasuredBoard#getReference <em>Reference</em>}</li>
 *   <li>{@link org.patchbench.model.project.MeasuredBoard#getExtensionPs <em>Extension Ps</em>}</li>
 *   <li>{@link org.patchbench.model.project.MeasuredBoard#isHidden <em>Hidden</em>}</li>
 *   <li>{@link org.patchbench.model.project.MeasuredBoard#getBuilt <em>Built</em>}</li>
 *   <li>{@link org.patchbench.model.project.MeasuredBoard#getData <em>Data</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getMeasuredBoard()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Measurement'"
 * @generated
 */
public class MeasuredBoard extends Element {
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
	 * The default value of the '{@link #getLot() <em>Lot</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLot()
	 * @generated
	 * @ordered
	 */
	protected static final String LOT_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getLot() <em>Lot</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLot()
	 * @generated
	 * @ordered
	 */
	protected String lot = LOT_EDEFAULT;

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
	 * The default value of the '{@link #getExtensionPs() <em>Extension Ps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExtensionPs()
	 * @generated
	 * @ordered
	 */
	protected static final Expression EXTENSION_PS_EDEFAULT = (Expression)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getRatio(), "0");

	/**
	 * The cached value of the '{@link #getExtensionPs() <em>Extension Ps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getExtensionPs()
	 * @generated
	 * @ordered
	 */
	protected Expression extensionPs = EXTENSION_PS_EDEFAULT;

	/**
	 * This is true if the Extension Ps attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean extensionPsESet;

	/**
	 * The default value of the '{@link #isHidden() <em>Hidden</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isHidden()
	 * @generated
	 * @ordered
	 */
	protected static final boolean HIDDEN_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isHidden() <em>Hidden</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isHidden()
	 * @generated
	 * @ordered
	 */
	protected boolean hidden = HIDDEN_EDEFAULT;

	/**
	 * The cached value of the '{@link #getBuilt() <em>Built</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBuilt()
	 * @generated
	 * @ordered
	 */
	protected Project built;

	/**
	 * The default value of the '{@link #getData() <em>Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getData()
	 * @generated
	 * @ordered
	 */
	protected static final String DATA_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getData() <em>Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getData()
	 * @generated
	 * @ordered
	 */
	protected String data = DATA_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected MeasuredBoard() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.MEASURED_BOARD;
	}

	/**
	 * Returns the value of the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Shown in legends and reports.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Name</em>' attribute.
	 * @see #setName(String)
	 * @see org.patchbench.model.project.ProjectPackage#getMeasuredBoard_Name()
	 * @model required="true"
	 *        annotation="urn:patchbench:field label='Name'"
	 * @generated
	 */
	public String getName() {
		return name;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.MeasuredBoard#getName <em>Name</em>}' attribute.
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
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.MEASURED_BOARD__NAME, oldName, name));
	}

	/**
	 * Returns the value of the '<em><b>Lot</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Boards of one design with the same name here are judged and fitted together.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Lot</em>' attribute.
	 * @see #setLot(String)
	 * @see org.patchbench.model.project.ProjectPackage#getMeasuredBoard_Lot()
	 * @model annotation="urn:patchbench:field label='Lot'"
	 * @generated
	 */
	public String getLot() {
		return lot;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.MeasuredBoard#getLot <em>Lot</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newLot the new value of the '<em>Lot</em>' attribute.
	 * @see #getLot()
	 * @generated
	 */
	public void setLot(String newLot) {
		String oldLot = lot;
		lot = newLot;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.MEASURED_BOARD__LOT, oldLot, lot));
	}

	/**
	 * Returns the value of the '<em><b>Reference</b></em>' attribute.
	 * The default value is <code>"50 ohm"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The impedance to which the analyser was calibrated.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Reference</em>' attribute.
	 * @see #isSetReference()
	 * @see #unsetReference()
	 * @see #setReference(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getMeasuredBoard_Reference()
	 * @model default="50 ohm" unsettable="true" dataType="org.patchbench.model.project.Impedance"
	 *        annotation="urn:patchbench:field label='Reference'"
	 * @generated
	 */
	public Expression getReference() {
		return reference;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.MeasuredBoard#getReference <em>Reference</em>}' attribute.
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
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.MEASURED_BOARD__REFERENCE, oldReference, reference, !oldReferenceESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.MeasuredBoard#getReference <em>Reference</em>}' attribute.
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
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.MEASURED_BOARD__REFERENCE, oldReference, REFERENCE_EDEFAULT, oldReferenceESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.MeasuredBoard#getReference <em>Reference</em>}' attribute is set.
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
	 * Returns the value of the '<em><b>Extension Ps</b></em>' attribute.
	 * The default value is <code>"0"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The one-way delay, in picoseconds, from the calibration plane to the port. It is taken out of the curves that are shown.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Extension Ps</em>' attribute.
	 * @see #isSetExtensionPs()
	 * @see #unsetExtensionPs()
	 * @see #setExtensionPs(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getMeasuredBoard_ExtensionPs()
	 * @model default="0" unsettable="true" dataType="org.patchbench.model.project.Ratio"
	 *        annotation="urn:patchbench:field label='Extension, ps'"
	 * @generated
	 */
	public Expression getExtensionPs() {
		return extensionPs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.MeasuredBoard#getExtensionPs <em>Extension Ps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newExtensionPs the new value of the '<em>Extension Ps</em>' attribute.
	 * @see #isSetExtensionPs()
	 * @see #unsetExtensionPs()
	 * @see #getExtensionPs()
	 * @generated
	 */
	public void setExtensionPs(Expression newExtensionPs) {
		Expression oldExtensionPs = extensionPs;
		extensionPs = newExtensionPs;
		boolean oldExtensionPsESet = extensionPsESet;
		extensionPsESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.MEASURED_BOARD__EXTENSION_PS, oldExtensionPs, extensionPs, !oldExtensionPsESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.MeasuredBoard#getExtensionPs <em>Extension Ps</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetExtensionPs()
	 * @see #getExtensionPs()
	 * @see #setExtensionPs(Expression)
	 * @generated
	 */
	public void unsetExtensionPs() {
		Expression oldExtensionPs = extensionPs;
		boolean oldExtensionPsESet = extensionPsESet;
		extensionPs = EXTENSION_PS_EDEFAULT;
		extensionPsESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.MEASURED_BOARD__EXTENSION_PS, oldExtensionPs, EXTENSION_PS_EDEFAULT, oldExtensionPsESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.MeasuredBoard#getExtensionPs <em>Extension Ps</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Extension Ps</em>' attribute is set.
	 * @see #unsetExtensionPs()
	 * @see #getExtensionPs()
	 * @see #setExtensionPs(Expression)
	 * @generated
	 */
	public boolean isSetExtensionPs() {
		return extensionPsESet;
	}

	/**
	 * Returns the value of the '<em><b>Hidden</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Leaves the measurement out of the plots.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hidden</em>' attribute.
	 * @see #setHidden(boolean)
	 * @see org.patchbench.model.project.ProjectPackage#getMeasuredBoard_Hidden()
	 * @model annotation="urn:patchbench:field label='Hidden'"
	 * @generated
	 */
	public boolean isHidden() {
		return hidden;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.MeasuredBoard#isHidden <em>Hidden</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newHidden the new value of the '<em>Hidden</em>' attribute.
	 * @see #isHidden()
	 * @generated
	 */
	public void setHidden(boolean newHidden) {
		boolean oldHidden = hidden;
		hidden = newHidden;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.MEASURED_BOARD__HIDDEN, oldHidden, hidden));
	}

	/**
	 * Returns the value of the '<em><b>Built</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A copy of the antenna and its substrates as they were when the board was made.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Built</em>' containment reference.
	 * @see #setBuilt(Project)
	 * @see org.patchbench.model.project.ProjectPackage#getMeasuredBoard_Built()
	 * @model containment="true" required="true"
	 *        annotation="urn:patchbench:field label='As built'"
	 * @generated
	 */
	public Project getBuilt() {
		return built;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetBuilt(Project newBuilt, NotificationChain msgs) {
		Project oldBuilt = built;
		built = newBuilt;
		if (eNotificationRequired()) {
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.MEASURED_BOARD__BUILT, oldBuilt, newBuilt);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.MeasuredBoard#getBuilt <em>Built</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBuilt the new value of the '<em>Built</em>' containment reference.
	 * @see #getBuilt()
	 * @generated
	 */
	public void setBuilt(Project newBuilt) {
		if (newBuilt != built) {
			NotificationChain msgs = null;
			if (built != null)
				msgs = built.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.MEASURED_BOARD__BUILT, null, msgs);
			if (newBuilt != null)
				msgs = newBuilt.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.MEASURED_BOARD__BUILT, null, msgs);
			msgs = basicSetBuilt(newBuilt, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.MEASURED_BOARD__BUILT, newBuilt, newBuilt));
	}

	/**
	 * Returns the value of the '<em><b>Data</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * A line for each frequency: hertz, then the real and imaginary part of S11, or its magnitude alone, or both parts of S11, S21, S12 and S22.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Data</em>' attribute.
	 * @see #setData(String)
	 * @see org.patchbench.model.project.ProjectPackage#getMeasuredBoard_Data()
	 * @model required="true"
	 *        annotation="urn:patchbench:field label='Data' element='data'"
	 * @generated
	 */
	public String getData() {
		return data;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.MeasuredBoard#getData <em>Data</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newData the new value of the '<em>Data</em>' attribute.
	 * @see #getData()
	 * @generated
	 */
	public void setData(String newData) {
		String oldData = data;
		data = newData;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.MEASURED_BOARD__DATA, oldData, data));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProjectPackage.MEASURED_BOARD__BUILT:
				return basicSetBuilt(null, msgs);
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
			case ProjectPackage.MEASURED_BOARD__NAME:
				return getName();
			case ProjectPackage.MEASURED_BOARD__LOT:
				return getLot();
			case ProjectPackage.MEASURED_BOARD__REFERENCE:
				return getReference();
			case ProjectPackage.MEASURED_BOARD__EXTENSION_PS:
				return getExtensionPs();
			case ProjectPackage.MEASURED_BOARD__HIDDEN:
				return isHidden();
			case ProjectPackage.MEASURED_BOARD__BUILT:
				return getBuilt();
			case ProjectPackage.MEASURED_BOARD__DATA:
				return getData();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eSet(int featureID, Object newValue) {
		switch (featureID) {
			case ProjectPackage.MEASURED_BOARD__NAME:
				setName((String)newValue);
				return;
			case ProjectPackage.MEASURED_BOARD__LOT:
				setLot((String)newValue);
				return;
			case ProjectPackage.MEASURED_BOARD__REFERENCE:
				setReference((Expression)newValue);
				return;
			case ProjectPackage.MEASURED_BOARD__EXTENSION_PS:
				setExtensionPs((Expression)newValue);
				return;
			case ProjectPackage.MEASURED_BOARD__HIDDEN:
				setHidden((Boolean)newValue);
				return;
			case ProjectPackage.MEASURED_BOARD__BUILT:
				setBuilt((Project)newValue);
				return;
			case ProjectPackage.MEASURED_BOARD__DATA:
				setData((String)newValue);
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
			case ProjectPackage.MEASURED_BOARD__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ProjectPackage.MEASURED_BOARD__LOT:
				setLot(LOT_EDEFAULT);
				return;
			case ProjectPackage.MEASURED_BOARD__REFERENCE:
				unsetReference();
				return;
			case ProjectPackage.MEASURED_BOARD__EXTENSION_PS:
				unsetExtensionPs();
				return;
			case ProjectPackage.MEASURED_BOARD__HIDDEN:
				setHidden(HIDDEN_EDEFAULT);
				return;
			case ProjectPackage.MEASURED_BOARD__BUILT:
				setBuilt((Project)null);
				return;
			case ProjectPackage.MEASURED_BOARD__DATA:
				setData(DATA_EDEFAULT);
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
			case ProjectPackage.MEASURED_BOARD__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ProjectPackage.MEASURED_BOARD__LOT:
				return LOT_EDEFAULT == null ? lot != null : !LOT_EDEFAULT.equals(lot);
			case ProjectPackage.MEASURED_BOARD__REFERENCE:
				return isSetReference();
			case ProjectPackage.MEASURED_BOARD__EXTENSION_PS:
				return isSetExtensionPs();
			case ProjectPackage.MEASURED_BOARD__HIDDEN:
				return hidden != HIDDEN_EDEFAULT;
			case ProjectPackage.MEASURED_BOARD__BUILT:
				return built != null;
			case ProjectPackage.MEASURED_BOARD__DATA:
				return DATA_EDEFAULT == null ? data != null : !DATA_EDEFAULT.equals(data);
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
		result.append(", lot: ");
		result.append(lot);
		result.append(", reference: ");
		if (referenceESet) result.append(reference); else result.append("<unset>");
		result.append(", extensionPs: ");
		if (extensionPsESet) result.append(extensionPs); else result.append("<unset>");
		result.append(", hidden: ");
		result.append(hidden);
		result.append(", data: ");
		result.append(data);
		result.append(')');
		return result.toString();
	}

} // MeasuredBoard
