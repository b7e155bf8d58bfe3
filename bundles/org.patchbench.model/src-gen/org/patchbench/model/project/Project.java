/**
 */
package org.patchbench.model.project;

import java.util.Collection;

import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Project</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * The variables, substrates, antennas, arrays and layouts of one file.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.Project#getVariables <em>Variables</em>}</li>
 *   <li>{@link org.patchbench.model.project.Project#getSubstrates <em>Substrates</em>}</li>
 *   <li>{@link org.patchbench.model.project.Project#getAntennas <em>Antennas</em>}</li>
 *   <li>{@link org.patchbench.model.project.Project#getArrays <em>Arrays</em>}</li>
 *   <li>{@link org.patchbench.model.project.Project#getLayouts <em>Layouts</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getProject()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Project'"
 * @generated
 */
public class Project extends Element {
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
	 * The cached value of the '{@link #getSubstrates() <em>Substrates</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSubstrates()
	 * @generated
	 * @ordered
	 */
	protected EList<Substrate> substrates;

	/**
	 * The cached value of the '{@link #getAntennas() <em>Antennas</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAntennas()
	 * @generated
	 * @ordered
	 */
	protected EList<Antenna> antennas;

	/**
	 * The cached value of the '{@link #getArrays() <em>Arrays</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getArrays()
	 * @generated
	 * @ordered
	 */
	protected EList<Array> arrays;

	/**
	 * The cached value of the '{@link #getLayouts() <em>Layouts</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLayouts()
	 * @generated
	 * @ordered
	 */
	protected EList<DrawnLayout> layouts;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Project() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.PROJECT;
	}

	/**
	 * Returns the value of the '<em><b>Variables</b></em>' containment reference list.
	 * The list contents are of type {@link org.patchbench.model.project.Variable}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Named values that every substrate, antenna, array and layout may use.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Variables</em>' containment reference list.
	 * @see org.patchbench.model.project.ProjectPackage#getProject_Variables()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Variables' element='variable' form='false'"
	 * @generated
	 */
	public EList<Variable> getVariables() {
		if (variables == null) {
			variables = new EObjectContainmentEList<Variable>(Variable.class, this, ProjectPackage.PROJECT__VARIABLES);
		}
		return variables;
	}

	/**
	 * Returns the value of the '<em><b>Substrates</b></em>' containment reference list.
	 * The list contents are of type {@link org.patchbench.model.project.Substrate}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The laminates that the antennas are made on.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Substrates</em>' containment reference list.
	 * @see org.patchbench.model.project.ProjectPackage#getProject_Substrates()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Substrates' element='substrate'"
	 * @generated
	 */
	public EList<Substrate> getSubstrates() {
		if (substrates == null) {
			substrates = new EObjectContainmentEList<Substrate>(Substrate.class, this, ProjectPackage.PROJECT__SUBSTRATES);
		}
		return substrates;
	}

	/**
	 * Returns the value of the '<em><b>Antennas</b></em>' containment reference list.
	 * The list contents are of type {@link org.patchbench.model.project.Antenna}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Each is analysed by itself.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Antennas</em>' containment reference list.
	 * @see org.patchbench.model.project.ProjectPackage#getProject_Antennas()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Antennas' element='antenna'"
	 * @generated
	 */
	public EList<Antenna> getAntennas() {
		if (antennas == null) {
			antennas = new EObjectContainmentEList<Antenna>(Antenna.class, this, ProjectPackage.PROJECT__ANTENNAS);
		}
		return antennas;
	}

	/**
	 * Returns the value of the '<em><b>Arrays</b></em>' containment reference list.
	 * The list contents are of type {@link org.patchbench.model.project.Array}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Each repeats an antenna, a layout or another array.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Arrays</em>' containment reference list.
	 * @see org.patchbench.model.project.ProjectPackage#getProject_Arrays()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Arrays' element='array'"
	 * @generated
	 */
	public EList<Array> getArrays() {
		if (arrays == null) {
			arrays = new EObjectContainmentEList<Array>(Array.class, this, ProjectPackage.PROJECT__ARRAYS);
		}
		return arrays;
	}

	/**
	 * Returns the value of the '<em><b>Layouts</b></em>' containment reference list.
	 * The list contents are of type {@link org.patchbench.model.project.DrawnLayout}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Each is drawn layer by layer.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Layouts</em>' containment reference list.
	 * @see org.patchbench.model.project.ProjectPackage#getProject_Layouts()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Layouts' element='layout'"
	 * @generated
	 */
	public EList<DrawnLayout> getLayouts() {
		if (layouts == null) {
			layouts = new EObjectContainmentEList<DrawnLayout>(DrawnLayout.class, this, ProjectPackage.PROJECT__LAYOUTS);
		}
		return layouts;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProjectPackage.PROJECT__VARIABLES:
				return ((InternalEList<?>)getVariables()).basicRemove(otherEnd, msgs);
			case ProjectPackage.PROJECT__SUBSTRATES:
				return ((InternalEList<?>)getSubstrates()).basicRemove(otherEnd, msgs);
			case ProjectPackage.PROJECT__ANTENNAS:
				return ((InternalEList<?>)getAntennas()).basicRemove(otherEnd, msgs);
			case ProjectPackage.PROJECT__ARRAYS:
				return ((InternalEList<?>)getArrays()).basicRemove(otherEnd, msgs);
			case ProjectPackage.PROJECT__LAYOUTS:
				return ((InternalEList<?>)getLayouts()).basicRemove(otherEnd, msgs);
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
			case ProjectPackage.PROJECT__VARIABLES:
				return getVariables();
			case ProjectPackage.PROJECT__SUBSTRATES:
				return getSubstrates();
			case ProjectPackage.PROJECT__ANTENNAS:
				return getAntennas();
			case ProjectPackage.PROJECT__ARRAYS:
				return getArrays();
			case ProjectPackage.PROJECT__LAYOUTS:
				return getLayouts();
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
			case ProjectPackage.PROJECT__VARIABLES:
				getVariables().clear();
				getVariables().addAll((Collection<? extends Variable>)newValue);
				return;
			case ProjectPackage.PROJECT__SUBSTRATES:
				getSubstrates().clear();
				getSubstrates().addAll((Collection<? extends Substrate>)newValue);
				return;
			case ProjectPackage.PROJECT__ANTENNAS:
				getAntennas().clear();
				getAntennas().addAll((Collection<? extends Antenna>)newValue);
				return;
			case ProjectPackage.PROJECT__ARRAYS:
				getArrays().clear();
				getArrays().addAll((Collection<? extends Array>)newValue);
				return;
			case ProjectPackage.PROJECT__LAYOUTS:
				getLayouts().clear();
				getLayouts().addAll((Collection<? extends DrawnLayout>)newValue);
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
			case ProjectPackage.PROJECT__VARIABLES:
				getVariables().clear();
				return;
			case ProjectPackage.PROJECT__SUBSTRATES:
				getSubstrates().clear();
				return;
			case ProjectPackage.PROJECT__ANTENNAS:
				getAntennas().clear();
				return;
			case ProjectPackage.PROJECT__ARRAYS:
				getArrays().clear();
				return;
			case ProjectPackage.PROJECT__LAYOUTS:
				getLayouts().clear();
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
			case ProjectPackage.PROJECT__VARIABLES:
				return variables != null && !variables.isEmpty();
			case ProjectPackage.PROJECT__SUBSTRATES:
				return substrates != null && !substrates.isEmpty();
			case ProjectPackage.PROJECT__ANTENNAS:
				return antennas != null && !antennas.isEmpty();
			case ProjectPackage.PROJECT__ARRAYS:
				return arrays != null && !arrays.isEmpty();
			case ProjectPackage.PROJECT__LAYOUTS:
				return layouts != null && !layouts.isEmpty();
		}
		return super.eIsSet(featureID);
	}

} // Project
