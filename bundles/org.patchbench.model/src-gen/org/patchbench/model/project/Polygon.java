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
 * A representation of the model object '<em><b>Polygon</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * Any outline, with holes or notches cut from it.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.patchbench.model.project.Polygon#getPoints <em>Points</em>}</li>
 *   <li>{@link org.patchbench.model.project.Polygon#getHoles <em>Holes</em>}</li>
 * </ul>
 *
 * @see org.patchbench.model.project.ProjectPackage#getPolygon()
 * @model kind="class"
 *        annotation="urn:patchbench:field label='Polygon'"
 * @generated
 */
public class Polygon extends Shape {
	/**
	 * The cached value of the '{@link #getPoints() <em>Points</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPoints()
	 * @generated
	 * @ordered
	 */
	protected EList<Vertex> points;

	/**
	 * The cached value of the '{@link #getHoles() <em>Holes</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getHoles()
	 * @generated
	 * @ordered
	 */
	protected EList<Hole> holes;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected Polygon() {
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass() {
		return ProjectPackage.Literals.POLYGON;
	}

	/**
	 * Returns the value of the '<em><b>Points</b></em>' containment reference list.
	 * The list contents are of type {@link org.patchbench.model.project.Vertex}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The corners of the outline, in order.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Points</em>' containment reference list.
	 * @see org.patchbench.model.project.ProjectPackage#getPolygon_Points()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Points' element='point'"
	 * @generated
	 */
	public EList<Vertex> getPoints() {
		if (points == null) {
			points = new EObjectContainmentEList<Vertex>(Vertex.class, this, ProjectPackage.POLYGON__POINTS);
		}
		return points;
	}

	/**
	 * Returns the value of the '<em><b>Holes</b></em>' containment reference list.
	 * The list contents are of type {@link org.patchbench.model.project.Hole}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Areas cut from the patch. One that crosses the outline makes a notch.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Holes</em>' containment reference list.
	 * @see org.patchbench.model.project.ProjectPackage#getPolygon_Holes()
	 * @model containment="true"
	 *        annotation="urn:patchbench:field label='Holes' element='hole'"
	 * @generated
	 */
	public EList<Hole> getHoles() {
		if (holes == null) {
			holes = new EObjectContainmentEList<Hole>(Hole.class, this, ProjectPackage.POLYGON__HOLES);
		}
		return holes;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs) {
		switch (featureID) {
			case ProjectPackage.POLYGON__POINTS:
				return ((InternalEList<?>)getPoints()).basicRemove(otherEnd, msgs);
			case ProjectPackage.POLYGON__HOLES:
				return ((InternalEList<?>)getHoles()).basicRemove(otherEnd, msgs);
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
			case ProjectPackage.POLYGON__POINTS:
				return getPoints();
			case ProjectPackage.POLYGON__HOLES:
				return getHoles();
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
			case ProjectPackage.POLYGON__POINTS:
				getPoints().clear();
				getPoints().addAll((Collection<? extends Vertex>)newValue);
				return;
			case ProjectPackage.POLYGON__HOLES:
				getHoles().clear();
				getHoles().addAll((Collection<? extends Hole>)newValue);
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
			case ProjectPackage.POLYGON__POINTS:
				getPoints().clear();
				return;
			case ProjectPackage.POLYGON__HOLES:
				getHoles().clear();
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
			case ProjectPackage.POLYGON__POINTS:
				return points != null && !points.isEmpty();
			case ProjectPackage.POLYGON__HOLES:
				return holes != null && !holes.isEmpty();
		}
		return super.eIsSet(featureID);
	}

} // Polygon
