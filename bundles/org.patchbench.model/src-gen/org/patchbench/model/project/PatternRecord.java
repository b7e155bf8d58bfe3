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
 * A representation of the model object '<em><b>Pattern Record</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The cuts of one measured radiation pattern.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.PatternRecord#getName <em>Name</em>}</li>
 *   <li>{@link org.patchbench.model.project.PatternRecord#getFrequency <em>Frequency</em>}</li>
 *   <li>{@link org.patchbench.model.project.PatternRecord#getBoresight <em>Boresight</em>}</li>
 *   <li>{@link org.patchbench.model.project.PatternRecord#isRelative <em>Relative</em>}</li>
 *   <li>{@link org.patchbench.model.project.PatternRecord#isHidden <em>Hidden</em>}</li>
 *   <li>{@link org.patchbench.model.project.PatternRecord#getCuts <em>Cuts</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getPatternRecord()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Measured pattern'"
 * @generated
 */
public class PatternRecord extends Element {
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
	 * The default value of the '{@link #getFrequency() <em>Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequency()
	 * @generated
	 * @ordered
	 */
	protected static final Expression FREQUENCY_EDEFAULT = null;

	/**
	 * The cached value of the '{@link #getFrequency() <em>Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getFrequency()
	 * @generated
	 * @ordered
	 */
	protected Expression frequency = FREQUENCY_EDEFAULT;

	/**
	 * The default value of the '{@link #getBoresight() <em>Boresight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoresight()
	 * @generated
	 * @ordered
	 */
	protected static final Expression BORESIGHT_EDEFAULT = (Expression)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getAngle(), "0 deg");

	/**
	 * The cached value of the '{@link #getBoresight() <em>Boresight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getBoresight()
	 * @generated
	 * @ordered
	 */
	protected Expression boresight = BORESIGHT_EDEFAULT;

	/**
	 * This is true if the Boresight attribute has been set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	protected boolean boresightESet;

	/**
	 * The default value of the '{@link #isRelative() <em>Relative</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRelative()
	 * @generated
	 * @ordered
	 */
	protected static final boolean RELATIVE_EDEFAULT = false;

	/**
	 * The cached value of the '{@link #isRelative() <em>Relative</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isRelative()
	 * @generated
	 * @ordered
	 */
	protected boolean relative = RELATIVE_EDEFAULT;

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
	 * The cached value of the '{@link #getCuts() <em>Cuts</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCuts()
	 * @generated
	 * @ordered
	 */
	protected EList<CutRecord> cuts;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected PatternRecord() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.PATTERN_RECORD;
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
	 * @see org.patchbench.model.project.ProjectPackage#getPatternRecord_Name()
	 * @model required="true"
	 *        annotation="urn:patchbench:field label='Name'"
	 * @generated
	 */
	public String getName() {
		return name;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.PatternRecord#getName <em>Name</em>}' attribute.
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
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.PATTERN_RECORD__NAME, oldName, name));
	}

	/**
	 * Returns the value of the '<em><b>Frequency</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * At which it was measured. Leave it empty if that is not known.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Frequency</em>' attribute.
	 * @see #setFrequency(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getPatternRecord_Frequency()
	 * @model dataType="org.patchbench.model.project.Frequency"
	 *        annotation="urn:patchbench:field label='Frequency'"
	 * @generated
	 */
	public Expression getFrequency() {
		return frequency;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.PatternRecord#getFrequency <em>Frequency</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newFrequency the new value of the '<em>Frequency</em>' attribute.
	 * @see #getFrequency()
	 * @generated
	 */
	public void setFrequency(Expression newFrequency) {
		Expression oldFrequency = frequency;
		frequency = newFrequency;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.PATTERN_RECORD__FREQUENCY, oldFrequency, frequency));
	}

	/**
	 * Returns the value of the '<em><b>Boresight</b></em>' attribute.
	 * The default value is <code>"0 deg"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The angle of the table at which the antenna faces along +z.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Boresight</em>' attribute.
	 * @see #isSetBoresight()
	 * @see #unsetBoresight()
	 * @see #setBoresight(Expression)
	 * @see org.patchbench.model.project.ProjectPackage#getPatternRecord_Boresight()
	 * @model default="0 deg" unsettable="true" dataType="org.patchbench.model.project.Angle"
	 *        annotation="urn:patchbench:field label='Boresight'"
	 * @generated
	 */
	public Expression getBoresight() {
		return boresight;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.PatternRecord#getBoresight <em>Boresight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newBoresight the new value of the '<em>Boresight</em>' attribute.
	 * @see #isSetBoresight()
	 * @see #unsetBoresight()
	 * @see #getBoresight()
	 * @generated
	 */
	public void setBoresight(Expression newBoresight) {
		Expression oldBoresight = boresight;
		boresight = newBoresight;
		boolean oldBoresightESet = boresightESet;
		boresightESet = true;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.PATTERN_RECORD__BORESIGHT, oldBoresight, boresight, !oldBoresightESet));
	}

	/**
	 * Unsets the value of the '{@link org.patchbench.model.project.PatternRecord#getBoresight <em>Boresight</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #isSetBoresight()
	 * @see #getBoresight()
	 * @see #setBoresight(Expression)
	 * @generated
	 */
	public void unsetBoresight() {
		Expression oldBoresight = boresight;
		boolean oldBoresightESet = boresightESet;
		boresight = BORESIGHT_EDEFAULT;
		boresightESet = false;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.UNSET, ProjectPackage.PATTERN_RECORD__BORESIGHT, oldBoresight, BORESIGHT_EDEFAULT, oldBoresightESet));
	}

	/**
	 * Returns whether the value of the '{@link org.patchbench.model.project.PatternRecord#getBoresight <em>Boresight</em>}' attribute is set.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return whether the value of the '<em>Boresight</em>' attribute is set.
	 * @see #unsetBoresight()
	 * @see #getBoresight()
	 * @see #setBoresight(Expression)
	 * @generated
	 */
	public boolean isSetBoresight() {
		return boresightESet;
	}

	/**
	 * Returns the value of the '<em><b>Relative</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The levels are not gains: their peak is put on the predicted one.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Relative</em>' attribute.
	 * @see #setRelative(boolean)
	 * @see org.patchbench.model.project.ProjectPackage#getPatternRecord_Relative()
	 * @model annotation="urn:patchbench:field label='Relative levels'"
	 * @generated
	 */
	public boolean isRelative() {
		return relative;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.PatternRecord#isRelative <em>Relative</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newRelative the new value of the '<em>Relative</em>' attribute.
	 * @see #isRelative()
	 * @generated
	 */
	public void setRelative(boolean newRelative) {
		boolean oldRelative = relative;
		relative = newRelative;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.PATTERN_RECORD__RELATIVE, oldRelative, relative));
	}

	/**
	 * Returns the value of the '<em><b>Hidden</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Leaves the pattern out of the plots.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Hidden</em>' attribute.
	 * @see #setHidden(boolean)
	 * @see org.patchbench.model.project.ProjectPackage#getPatternRecord_Hidden()
	 * @model annotation="urn:patchbench:field label='Hidden'"
	 * @generated
	 */
	public boolean isHidden() {
		return hidden;
	}

	/**
	 * Sets the value of the '{@link org.patchbench.model.project.PatternRecord#isHidden <em>Hidden</em>}' attribute.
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
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.PATTERN_RECORD__HIDDEN, oldHidden, hidden));
	}

	/**
	 * Returns the value of the '<em><b>Cuts</b></em>' containment reference list.
	 * The list contents are of type {@link org.patchbench.model.project.CutRecord}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * One for each plane and polarisation.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Cuts</em>' containment reference list.
	 * @see org.patchbench.model.project.ProjectPackage#getPatternRecord_Cuts()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Cuts' element='cut' form='false'"
	 * @generated
	 */
	public EList<CutRecord> getCuts() {
		if (cuts == null) {
			cuts = new EObjectContainmentEList<CutRecord>(CutRecord.class, this, ProjectPackage.PATTERN_RECORD__CUTS);
		}
		return cuts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProjectPackage.PATTERN_RECORD__CUTS:
				return ((InternalEList<?>)getCuts()).basicRemove(otherEnd, msgs);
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
			case ProjectPackage.PATTERN_RECORD__NAME:
				return getName();
			case ProjectPackage.PATTERN_RECORD__FREQUENCY:
				return getFrequency();
			case ProjectPackage.PATTERN_RECORD__BORESIGHT:
				return getBoresight();
			case ProjectPackage.PATTERN_RECORD__RELATIVE:
				return isRelative();
			case ProjectPackage.PATTERN_RECORD__HIDDEN:
				return isHidden();
			case ProjectPackage.PATTERN_RECORD__CUTS:
				return getCuts();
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
			case ProjectPackage.PATTERN_RECORD__NAME:
				setName((String)newValue);
				return;
			case ProjectPackage.PATTERN_RECORD__FREQUENCY:
				setFrequency((Expression)newValue);
				return;
			case ProjectPackage.PATTERN_RECORD__BORESIGHT:
				setBoresight((Expression)newValue);
				return;
			case ProjectPackage.PATTERN_RECORD__RELATIVE:
				setRelative((Boolean)newValue);
				return;
			case ProjectPackage.PATTERN_RECORD__HIDDEN:
				setHidden((Boolean)newValue);
				return;
			case ProjectPackage.PATTERN_RECORD__CUTS:
				getCuts().clear();
				getCuts().addAll((Collection<? extends CutRecord>)newValue);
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
			case ProjectPackage.PATTERN_RECORD__NAME:
				setName(NAME_EDEFAULT);
				return;
			case ProjectPackage.PATTERN_RECORD__FREQUENCY:
				setFrequency(FREQUENCY_EDEFAULT);
				return;
			case ProjectPackage.PATTERN_RECORD__BORESIGHT:
				unsetBoresight();
				return;
			case ProjectPackage.PATTERN_RECORD__RELATIVE:
				setRelative(RELATIVE_EDEFAULT);
				return;
			case ProjectPackage.PATTERN_RECORD__HIDDEN:
				setHidden(HIDDEN_EDEFAULT);
				return;
			case ProjectPackage.PATTERN_RECORD__CUTS:
				getCuts().clear();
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
			case ProjectPackage.PATTERN_RECORD__NAME:
				return NAME_EDEFAULT == null ? name != null : !NAME_EDEFAULT.equals(name);
			case ProjectPackage.PATTERN_RECORD__FREQUENCY:
				return FREQUENCY_EDEFAULT == null ? frequency != null : !FREQUENCY_EDEFAULT.equals(frequency);
			case ProjectPackage.PATTERN_RECORD__BORESIGHT:
				return isSetBoresight();
			case ProjectPackage.PATTERN_RECORD__RELATIVE:
				return relative != RELATIVE_EDEFAULT;
			case ProjectPackage.PATTERN_RECORD__HIDDEN:
				return hidden != HIDDEN_EDEFAULT;
			case ProjectPackage.PATTERN_RECORD__CUTS:
				return cuts != null && !cuts.isEmpty();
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
		result.append(", frequency: ");
		result.append(frequency);
		result.append(", boresight: ");
		if (boresightESet) result.append(boresight); else result.append("<unset>");
		result.append(", relative: ");
		result.append(relative);
		result.append(", hidden: ");
		result.append(hidden);
		result.append(')');
		return result.toString();
	}

} // PatternRecord
